import { recordOf } from '../../engine/trace/lookup';
import type { Span, Trace } from '../../engine/trace/trace';
import type { TimeDomain } from '../../scenario/types';
import { arrivalLanes, type Lanes } from './arrival/lanes';
import { arrivalTokens, EVERY_LANE, type Token } from './arrival/tokens';
import { extentOf } from './extent';
import { marksUsed, type LegendKind } from './legend-entries';
import { stageRows, type StageRows } from './placement/rows';
import { gaugesOf, type Gauge } from './progress/gauges';

/** What the picture needs to know of a whole run, whatever the step, the size or the language. */
export interface RunIndex {
  lanes: Lanes;
  tokens: Token[];
  /** Some token crosses every lane. */
  hasJobSignals: boolean;
  hasManyKeys: boolean;
  stages: StageRows[];
  gauges: Gauge[];
  extents: Record<TimeDomain, Span[]>;
  marks: [LegendKind, number][];
}

const indexes = new WeakMap<Trace, RunIndex>();

export function indexOf(trace: Trace): RunIndex {
  const known = indexes.get(trace);
  if (known) return known;
  const { windows } = trace.job;
  const lanes = arrivalLanes(trace);
  const tokens = arrivalTokens(trace, lanes);
  const index = {
    lanes,
    tokens,
    hasJobSignals: tokens.some(({ lane }) => lane === EVERY_LANE),
    hasManyKeys: trace.records.some(({ key }) => key !== recordOf(trace, 0).key),
    stages: windows.map((_, stage) => stageRows(trace, stage)),
    gauges: gaugesOf(trace),
    extents: { event: extentOf(trace, 'event'), processing: extentOf(trace, 'processing') },
    marks: marksUsed(trace),
  };
  indexes.set(trace, index);
  return index;
}
