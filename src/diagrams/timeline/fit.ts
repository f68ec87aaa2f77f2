import type { Frame } from './frame';
import { layOut, type Fit } from './layout';
import { inView } from './placement/in-view';
import { FEW_KEYS } from './placement/rows';
import { indexOf } from './run-index';
import type { RunContext } from './scene';

/** Up to this many records always keep their numbers, even if the picture must then scroll. */
const FEW_RECORDS = 40;

const TERSE = { captions: false, footer: false, headers: false };
const MANY_KEYS = 24;

/** Spare height goes to these, each up to its number, in turn. */
const GROWTH = [
  ['padding', 16],
  ['pitch', 32],
  ['gap', 28],
  ['padding', 70],
  ['gap', 40],
] as const;

/** Pages of keys have rows of one height: a line of bars, or a line of numbered marks. */
function paged(context: RunContext, frame: Frame, keysPerPage: number): Partial<Fit> {
  const { keys, all } = indexOf(context.trace).stages[0]!;
  const { records } = inView(context, all, frame.scales[context.trace.job.windows[0].time]);
  return {
    keysPerPage,
    mostHeight: records.length / keys.size > 30 ? 23 : 38,
    ...TERSE,
  };
}

function fullestFit(context: RunContext, frame: Frame): Fit {
  const { lanes, stages } = indexOf(context.trace);
  return {
    flow:
      lanes.nodes.length > (frame.width < 420 ? 4 : 8)
        ? 'merged'
        : lanes.nodes.length > 2
          ? 'inline'
          : 'stacked',
    captions: context.trace.records.length <= FEW_RECORDS,
    footer: true,
    copies: true,
    mostHeight: 420,
    keysPerPage: Infinity,
    padding: 0,
    pitch: 28,
    mostLanes: 12,
    gap: 20,
    headers: true,
    ...(stages[0]!.keys.size > MANY_KEYS && paged(context, frame, 20)),
  };
}

/** What to give up for height, the least missed first. */
function concessions(context: RunContext, frame: Frame): Partial<Fit>[] {
  const { lanes, stages } = indexOf(context.trace);
  const [laneCount, keyCount] = [lanes.nodes.length, stages[0]!.keys.size];
  const isBusy = context.trace.records.length > FEW_RECORDS;
  const choices: (Partial<Fit> | false)[] = [
    laneCount === 2 && !frame.isNarrow && { flow: 'inline' },
    { captions: false },
    { gap: 12 },
    { footer: false },
    { gap: 7, pitch: 23 },
    laneCount === 1 && !frame.isNarrow && { flow: 'inline' },
    laneCount > 1 && frame.isNarrow && { flow: 'merged' },
    { headers: false },
    { copies: false },
    laneCount > (isBusy ? 2 : 4) && { flow: 'merged' },
    isBusy && { mostLanes: 5 },
    ...[240, 180, 140, 110, 92, 73, 55, 48, 23].map(
      (mostHeight) => isBusy && keyCount <= MANY_KEYS && { ...TERSE, mostHeight },
    ),
    laneCount > 3 && { flow: 'merged' },
    !isBusy && { mostLanes: 8 },
    keyCount > FEW_KEYS && { mostLanes: 2 },
    ...[14, 11, 9, 8, 7, 6, 5, 4, 3, 2].map(
      (count) => keyCount > FEW_KEYS && count < keyCount && paged(context, frame, count),
    ),
  ];
  return choices.filter((choice) => choice !== false);
}

function heightOf(context: RunContext, frame: Frame, fit: Fit): number {
  return layOut(context, frame, fit, { first: 0, visiting: undefined }, 0).needed;
}

/** The most detailed layout that is no taller than `height` or `tolerated`, with any spare height shared out. */
export function fitTo(
  context: RunContext,
  frame: Frame,
  height: number,
  tolerated = 0,
): { fit: Fit; needed: number } {
  // The search comes back to the same fit again and again.
  const heights = new Map<string, number>();
  const measure = (fit: Fit): number => {
    const name = Object.values(fit).join();
    const needed = heights.get(name) ?? heightOf(context, frame, fit);
    heights.set(name, needed);
    return needed;
  };
  const fullest = fullestFit(context, frame);
  const conceding = (made: Partial<Fit>[]): Fit => Object.assign({}, fullest, ...made);
  let made: Partial<Fit>[] = [];
  for (const concession of concessions(context, frame)) {
    if (measure(conceding(made)) <= Math.max(height, tolerated)) break;
    made.push(concession);
  }
  // A large concession may have paid for smaller ones, and some may have saved nothing.
  const allowed = Math.max(height, tolerated, measure(conceding(made)));
  for (const concession of made.toReversed()) {
    const fewer = made.filter((other) => other !== concession);
    if (measure(conceding(fewer)) <= allowed) made = fewer;
  }

  let fit = conceding(made);
  const needed = measure(fit);
  for (const [name, most] of GROWTH) {
    const [before, after] = [measure(fit), measure({ ...fit, [name]: most })];
    if (before >= height) break;
    const share = after <= height ? 1 : (height - before) / (after - before);
    fit = { ...fit, [name]: Math.floor(fit[name] + share * (most - fit[name])) };
  }
  return { fit, needed };
}

export type Fitter = typeof fitTo;

/** A `fitTo` that keeps its last answer while that gives the same height, which spares most edits the search. */
export function fitToAfterEdit(): Fitter {
  let last: { room: string; height: number; answer: ReturnType<Fitter> } | undefined;
  return (context, frame, height, tolerated) => {
    const room = `${frame.width} ${height} ${context.trace.job.events.length}`;
    if (last?.room === room && heightOf(context, frame, last.answer.fit) === last.height) return last.answer;
    const answer = fitTo(context, frame, height, tolerated);
    last = { room, height: heightOf(context, frame, answer.fit), answer };
    return answer;
  };
}
