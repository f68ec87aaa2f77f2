import type { RecordTrace, WindowTrace } from '../../../engine/trace/trace';
import { lengthOf, type TimeScale } from '../../shared/time-scale';
import type { RunContext } from '../scene';
import { binsOf, type Bins } from './bins';
import { landingStep, placeOf, type Row } from './rows';
import { slotsOf, type Slots } from './slots';

/** The part of a row that is on the axis. */
export interface InView {
  records: RecordTrace[];
  /** Few enough for a mark each. */
  areFew: boolean;
  /** Missing when there are no windows, or too many to draw one by one. */
  slots: Slots | undefined;
  recordBins: () => Bins;
  firingBins: () => Bins;
  /** Works a thing out once for this view, however often fitting asks. */
  remember: <Value>(name: string, make: () => Value) => Value;
}

const MOST_MARKS = 300;
const MOST_WINDOWS = 300;
const MOST_MISSED = 30;
const LEAST_WINDOW_WIDTH = 8;

function canDrawEach(windows: WindowTrace[], scale: TimeScale): boolean {
  const lasting = windows.filter((window) => window.closedBy !== 'merge');
  const wide = lasting.filter((window) => lengthOf(window) * scale.pixelsPerMs >= LEAST_WINDOW_WIDTH);
  const isLegible = lasting.length <= 40 || 2 * wide.length >= lasting.length;
  return isLegible && lasting.length <= MOST_WINDOWS && windows.length <= 10 * MOST_WINDOWS;
}

function search({ trace }: RunContext, row: Row, scale: TimeScale): InView {
  const [start, end] = [scale.timeAt(scale.from), scale.timeAt(scale.to)];
  const timeOf = (record: RecordTrace): number => placeOf(trace, record);
  const { places } = row;
  const records: RecordTrace[] = [];
  for (let index = 0; index < places.length; index++) {
    if (places[index]! >= start && places[index]! <= end) records.push(row.records[index]!);
  }
  const windows = row.windows.filter((window) => window.end > start && window.start < end);
  const areFew = records.length <= MOST_MARKS;
  const hasSlots = row.kind === 'key' && row.windows.length > 0 && canDrawEach(windows, scale);
  const known = new Map<string, unknown>();
  const remember = <Value>(name: string, make: () => Value): Value => {
    if (!known.has(name)) known.set(name, make());
    return known.get(name) as Value;
  };
  return {
    records,
    remember,
    areFew,
    slots: hasSlots
      ? slotsOf(trace, windows, areFew ? records.filter(({ missed }) => missed.length <= MOST_MISSED) : [])
      : undefined,
    recordBins: () =>
      remember('records', () => binsOf(records, scale, timeOf, (record) => landingStep(row, record))),
    firingBins: () =>
      remember('firings', () =>
        binsOf(
          windows,
          scale,
          (window) => window.end,
          (window) => trace.firings[window.firings[0]!]?.step ?? Infinity,
        ),
      ),
  };
}

const views = new WeakMap<TimeScale, Map<Row, InView>>();

/** Remembered for each scale, since a large row is too long to search at every step. */
export function inView(context: RunContext, row: Row, scale: TimeScale): InView {
  if (!views.has(scale)) views.set(scale, new Map());
  const rows = views.get(scale)!;
  if (!rows.has(row)) rows.set(row, search(context, row, scale));
  return rows.get(row)!;
}
