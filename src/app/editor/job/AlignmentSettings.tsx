import type { ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { patch } from '../../../scenario/edit/patch';
import { changeWatermarks } from '../../../scenario/edit/sources';
import { resolveSource } from '../../../scenario/job';
import type { Alignment } from '../../../scenario/types';
import { fieldsOf } from '../fields/binding';
import { DURATION, WHOLE } from '../fields/notations';
import { TextSetting } from '../fields/TextSetting';
import type { SourceProps } from './source-props';

/** Alignment is on while it has a drift. */
export function AlignmentSettings({ source, index, flink }: SourceProps): ReactElement {
  const { watermarks: words, off } = useMessages('editor');
  const { alignment } = resolveSource(
    { watermarks: { generator: 'none', alignment: { maxDrift: 0 } } },
    flink,
  ).watermarks;
  const written: Partial<Alignment> = source.watermarks.alignment ?? {};
  const field = fieldsOf(['sources', index, 'watermarks', 'alignment'], written, (scenario, changes) => {
    const edited = patch<Partial<Alignment>>(scenario.sources[index]!.watermarks.alignment ?? {}, changes);
    return changeWatermarks(scenario, index, {
      alignment: edited.maxDrift === undefined ? undefined : (edited as Alignment),
    });
  });
  const isOn = written.maxDrift !== undefined;
  return (
    <>
      <TextSetting
        {...field('maxDrift')}
        label={words.alignment}
        hint="withWatermarkAlignment"
        notation={DURATION}
        unset={off}
        rare
      />
      {isOn && (
        <TextSetting
          {...field('updateInterval')}
          label={words.updateInterval}
          hint="updateInterval"
          notation={DURATION}
          unset={alignment?.updateInterval}
          rare
        />
      )}
      {isOn && flink !== '1.20' && (
        <TextSetting
          {...field('bufferSize')}
          label={words.bufferSize}
          hint="buffer-size"
          notation={WHOLE}
          unset={alignment?.bufferSize}
          rare
        />
      )}
    </>
  );
}
