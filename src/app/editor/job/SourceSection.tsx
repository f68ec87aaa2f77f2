import { memo, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { changeSource, removeSource } from '../../../scenario/edit/sources';
import { changeSetting } from '../../edits/edit';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { FlagSetting } from '../fields/FlagSetting';
import { DURATIONS, WHOLE } from '../fields/notations';
import { Section } from '../fields/Section';
import { TextSetting } from '../fields/TextSetting';
import type { SourceProps } from './source-props';

export const SourceSection = memo(function SourceSection({
  source,
  index,
  isOnly,
}: SourceProps): ReactElement {
  const { source: words } = useMessages('editor');
  const field = fieldsOf(['sources', index], source, (scenario, changes) =>
    changeSource(scenario, index, changes),
  );
  const isKafka = source.kind === 'kafka';
  const remove = (): void => void changeSetting('secondSource', (scenario) => removeSource(scenario, index));

  return (
    <Section title={words.title(isOnly ? undefined : index)} onRemove={isOnly ? undefined : remove}>
      <ChoiceSetting
        {...field('kind')}
        label={words.kind}
        hint={isKafka ? 'KafkaSource' : 'socketTextStream'}
        names={words.kinds}
        unset="socket"
      />
      {isKafka && (
        <>
          <TextSetting {...field('partitions')} label={words.partitions} notation={WHOLE} unset={1} />
          <TextSetting
            {...field('parallelism')}
            label={words.parallelism}
            hint="setParallelism"
            notation={WHOLE}
            unset={1}
          />
        </>
      )}
      <TextSetting
        {...field('mapParallelism')}
        label={words.mapParallelism}
        hint="map(…).setParallelism"
        notation={WHOLE}
        unset={words.noMap}
        rare
      />
      {(source.mapParallelism ?? 1) > 1 && (
        <TextSetting
          {...field('roundRobinStart')}
          label={words.roundRobinStart}
          hint="rebalance"
          notation={WHOLE}
          unset={0}
          rare
        />
      )}
      <FlagSetting
        {...field('bounded')}
        label={words.bounded}
        hint={isKafka ? 'setBounded' : undefined}
        rare
      />
      <TextSetting
        {...field('channelDelay')}
        label={words.channelDelay}
        hint={words.channelDelayHint}
        notation={DURATIONS}
        unset={0}
        rare
      />
    </Section>
  );
});
