import { memo, type ReactElement } from 'react';
import { editorCatalogue } from '../../../i18n/catalogues';
import { useMessages } from '../../../i18n/react';
import { WINDOW_LENGTHS } from '../../../scenario/cross-checks';
import {
  changeWindow,
  removeWindow,
  takesOffset,
  takesWindowOptions,
  windowKindsFor,
} from '../../../scenario/edit/windows';
import { resolveWindow } from '../../../scenario/job';
import type { Api, Window } from '../../../scenario/types';
import { changeScenario } from '../edit';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { FlagSetting } from '../fields/FlagSetting';
import { DURATION, WHOLE } from '../fields/notations';
import { Section } from '../fields/Section';
import { TextSetting } from '../fields/TextSetting';
import { windowName } from './flink-names';
import { TriggerSettings } from './TriggerSettings';

interface WindowSectionProps {
  window: Window;
  index: number;
  count: number;
  api: Api;
}

export const WindowSection = memo(function WindowSection({
  window,
  index,
  count,
  api,
}: WindowSectionProps): ReactElement {
  const { window: words } = useMessages(editorCatalogue);
  const { kind } = window;
  const defaults = resolveWindow({ kind });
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
        hint={windowName(kind, api, isEventTime)}
        names={words.kinds}
        options={windowKindsFor(api, index === count - 1)}
      />
      {WINDOW_LENGTHS[kind].map((name) => (
        <TextSetting key={name} {...field(name)} label={words[name]} notation={DURATION} required />
      ))}
      {takesOffset(window, api) && (
        <TextSetting
          {...field('offset')}
          label={words.offset}
          notation={DURATION}
          unset={defaults.offset}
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
            unset={defaults.allowedLateness}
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
        unset={defaults.aggregate}
        rare={kind !== 'none'}
      />
      {kind !== 'none' && (
        <ChoiceSetting {...field('time')} label={words.time} names={words.times} unset={defaults.time} rare />
      )}
      <TextSetting
        {...field('parallelism')}
        label={words.parallelism}
        hint="setParallelism"
        notation={WHOLE}
        unset={defaults.parallelism}
        rare
      />
      {hasOptions && <TriggerSettings window={window} index={index} />}
    </Section>
  );
});
