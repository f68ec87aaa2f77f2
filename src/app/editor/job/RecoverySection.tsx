import { memo, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { changeCheckpoints, type CheckpointFields } from '../../../scenario/edit/recovery';
import type { Scenario } from '../../../scenario/types';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { DURATION } from '../fields/notations';
import { Section } from '../fields/Section';
import { TextSetting } from '../fields/TextSetting';
import { FailureSettings } from './FailureSettings';
import { RestartSettings } from './RestartSettings';

type RecoveryProps = Pick<Scenario, 'checkpoints' | 'failures' | 'restart' | 'seed'>;

export const RecoverySection = memo(function RecoverySection(props: RecoveryProps): ReactElement {
  const { checkpoints, failures = [], restart, seed } = props;
  const { recovery: words, off } = useMessages('editor');
  const field = fieldsOf<CheckpointFields>(['checkpoints'], checkpoints ?? {}, changeCheckpoints);
  return (
    <Section title={words.title}>
      <TextSetting
        {...field('interval')}
        label={words.interval}
        hint="enableCheckpointing"
        notation={DURATION}
        unset={off}
      />
      {checkpoints && (
        <ChoiceSetting
          {...field('mode')}
          label={words.mode}
          hint="CheckpointingMode"
          names={words.modes}
          unset="exactly-once"
        />
      )}
      <RestartSettings
        restart={restart}
        seed={seed}
        hasCheckpoints={Boolean(checkpoints)}
        rare={!checkpoints && failures.length === 0}
      />
      <FailureSettings failures={failures} />
    </Section>
  );
});
