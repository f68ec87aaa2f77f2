import { memo, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import {
  changeWindow,
  removeWindow,
  takesOffset,
  takesWindowOptions,
  windowKindsFor,
} from '../../../scenario/edit/windows';
import { WINDOW_DEFAULTS } from '../../../scenario/job';
import type { Api, Window } from '../../../scenario/types';
import { assignerClass, hasWindows, windowDescriptor } from '../../../scenario/window-kinds';
import { changeScenario } from '../../edits/edit';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { FlagSetting } from '../fields/FlagSetting';
import { DURATION, WHOLE } from '../fields/notations';
import { Section } from '../fields/Section';
import { TextSetting } from '../fields/TextSetting';
import { TriggerSettings } from './TriggerSettings';

interface WindowSectionProps {
  window: Window;
  index: number;
  count: number;
  api: Api;
}

function flinkName({ kind, time = WINDOW_DEFAULTS.time }: Window, api: Api): string | undefined {
  if (api !== 'datastream') return windowDescriptor(kind).sqlFunction;
  return hasWindows(kind) ? assignerClass(kind, time) : 'keyBy(…).reduce';
}

export const WindowSection = memo(function WindowSection({
  window,
  index,
  count,
  api,
}: WindowSectionProps): ReactElement {
  const { window: words } = useMessages('editor');
  const { kind } = window;
  const field = fieldsOf(['windows', index], window, (scenario, changes) =>
    changeWindow(scenario, index, changes),
  );
  const isEventTime = window.time !== 'processing';
  const hasOptions = takesWindowOptions(window, api);
  const remove = (): void => void changeScenario((scenario) => removeWindow(scenario, index));

  return (
    <Section title={words.title(index)} onRemove={count > 1 ? remove : undefined}>
      <ChoiceSetting
        {...field('kind')}
        label={words.kind}
        hint={flinkName(window, api)}
        names={words.kinds}
        options={windowKindsFor(api, index === count - 1)}
      />
      {windowDescriptor(kind).lengths.map((name) => (
        <TextSetting key={name} {...field(name)} label={words[name]} notation={DURATION} required />
      ))}
      {takesOffset(window, api) && (
        <TextSetting
          {...field('offset')}
          label={words.offset}
          notation={DURATION}
          unset={WINDOW_DEFAULTS.offset}
          rare
        />
      )}
      {hasOptions && (
        <>
          <TextSetting
            {...field('allowedLateness')}
            label={words.allowedLateness}
            hint="allowedLateness"
            notation={DURATION}
            unset={WINDOW_DEFAULTS.allowedLateness}
            rare={!isEventTime}
          />
          <FlagSetting
            {...field('sideOutput')}
            label={words.sideOutput}
            hint="sideOutputLateData"
            rare={!isEventTime}
          />
        </>
      )}
      <ChoiceSetting
        {...field('aggregate')}
        label={words.aggregate}
        names={words.aggregates}
        unset={WINDOW_DEFAULTS.aggregate}
        rare={hasWindows(kind)}
      />
      {hasWindows(kind) && (
        <ChoiceSetting
          {...field('time')}
          label={words.time}
          names={words.times}
          unset={WINDOW_DEFAULTS.time}
          rare
        />
      )}
      <TextSetting
        {...field('parallelism')}
        label={words.parallelism}
        hint="setParallelism"
        notation={WHOLE}
        unset={WINDOW_DEFAULTS.parallelism}
        rare
      />
      {hasOptions && <TriggerSettings window={window} index={index} />}
    </Section>
  );
});
