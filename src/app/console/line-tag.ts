import type { ConsoleLine } from '../../analysis/console';
import { firingOf } from '../../engine/trace/lookup';
import type { RecordTrace, Trace } from '../../engine/trace/trace';
import type { CommonMessages } from '../../i18n/common/en';
import { sourceLetter } from '../../i18n/node-name';
import type { ShellMessages } from '../../i18n/shell/en';

export interface LineTag {
  text: string;
  className: string;
}

/** Our remark beside a line, which Flink itself does not print. */
export function lineTag(
  trace: Trace,
  { kind, id }: ConsoleLine,
  record: RecordTrace | undefined,
  step: number,
  words: ShellMessages['console'] & Pick<CommonMessages, 'fates' | 'timings'>,
): LineTag | undefined {
  if (kind === 'result') {
    const { timing, repeats } = firingOf(trace, id);
    if (repeats !== undefined) return { text: words.repeated, className: 'text-late' };
    return timing === 'on-time'
      ? undefined
      : { text: words.timings[timing], className: timing === 'late' ? 'text-late' : 'text-muted' };
  }
  if (kind !== 'input') return undefined;
  if (record && record.lostStep <= step) return { text: words.lost, className: 'text-dropped' };
  if (record?.fate === 'dropped' && record.placedStep <= step)
    return { text: words.fates.dropped, className: 'text-dropped' };
  const { sources, events } = trace.job;
  const { source, partition } = events[id - 1]!;
  const place = [
    sources.length > 1 && sourceLetter(source),
    sources[source]!.partitions > 1 && words.partition(partition),
  ];
  return { text: place.filter(Boolean).join(' '), className: 'text-muted' };
}
