import type { ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { changeTrigger, type TriggerFields } from '../../../scenario/edit/windows';
import { TRIGGER_KINDS, type Window } from '../../../scenario/types';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { FlagSetting } from '../fields/FlagSetting';
import { DURATION, WHOLE } from '../fields/notations';
import { TextSetting } from '../fields/TextSetting';
import { TRIGGER_NAMES } from './flink-names';

export function TriggerSettings({ window, index }: { window: Window; index: number }): ReactElement {
  const { window: words } = useMessages('editor');
  const trigger: TriggerFields = window.trigger ?? { kind: 'default' };
  const field = fieldsOf(['windows', index, 'trigger'], trigger, (scenario, changes) =>
    changeTrigger(scenario, index, changes),
  );
  const kinds = TRIGGER_KINDS.filter((kind) => kind !== 'continuous' || window.time !== 'processing');
  return (
    <>
      <ChoiceSetting
        {...field('kind')}
        label={words.trigger}
        hint={TRIGGER_NAMES[trigger.kind]}
        names={words.triggers}
        options={kinds}
        unset="default"
        rare
      />
      {trigger.kind === 'continuous' && (
        <TextSetting {...field('interval')} label={words.triggerInterval} notation={DURATION} required />
      )}
      {trigger.kind === 'count' && (
        <TextSetting {...field('count')} label={words.triggerCount} notation={WHOLE} required />
      )}
      <FlagSetting
        {...field('purging')}
        label={words.purging}
        hint="PurgingTrigger"
        rare={trigger.kind === 'default'}
      />
    </>
  );
}
