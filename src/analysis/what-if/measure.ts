import { countUpTo, finalStep, firingOf, stepAt, type Trace, type WindowTrace } from '../../engine/trace';
import type { Duration, EventTime, ProcessingTime } from '../../scenario';
import { fellBetweenWindows, finalReadings, isComplete } from '../index';

/** What a setting buys and costs, at the first window operator. */
export interface Measures {
  /** Records that belong to a window, and those of them that were counted in all their windows. */
  records: number;
  counted: number;
  /**
   * The mean processing time from the first record at or past a window's end to the window's result.
   * Undefined while the data has passed no window's end.
   */
  latency: Duration | undefined;
  /** Windows that the data has passed and that never fired. Each counts as waiting until the run ends. */
  unfired: number;
  /** The most windows in state at once. */
  peakWindows: number;
}

export function completenessOf(trace: Trace): Pick<Measures, 'records' | 'counted'> {
  const readings = finalReadings(trace).filter((record) => !fellBetweenWindows(record));
  return { records: readings.length, counted: readings.filter(isComplete).length };
}

/** Gives the time at which a record at or past an event time first arrived. */
function passingTimes({ job, arrivals }: Trace): (time: EventTime) => ProcessingTime | undefined {
  const highs: { ts: EventTime; at: ProcessingTime }[] = [];
  for (const { ts, at } of job.events.slice(0, arrivals.length)) {
    if (ts !== undefined && ts > (highs.at(-1)?.ts ?? -Infinity)) highs.push({ ts, at });
  }
  return (time) => highs[countUpTo(highs, time - 1, ({ ts }) => ts)]?.at;
}

function latencyOf(trace: Trace): Pick<Measures, 'latency' | 'unfired'> {
  const passedAt = passingTimes(trace);
  let [total, windows, unfired] = [0, 0, 0];
  for (const window of trace.windows) {
    const passed = window.stage === 0 ? passedAt(window.end) : undefined;
    const result = window.firings.map((id) => firingOf(trace, id)).find(({ timing }) => timing !== 'early');
    if (passed === undefined || (result === undefined && window.closedBy)) continue;
    const resultAt = (result ? stepAt(trace, result.step) : finalStep(trace)).at;
    total += Math.max(0, resultAt - Math.max(passed, stepAt(trace, window.openedStep).at));
    windows++;
    if (result === undefined) unfired++;
  }
  return { latency: windows === 0 ? undefined : Math.round(total / windows), unfired };
}

function peakWindowsOf({ windows }: Trace): number {
  const own = windows.filter(({ stage }) => stage === 0);
  const closings = own.map(({ closedStep }) => closedStep).toSorted((a, b) => a - b || 0);
  const openAt = ({ openedStep }: WindowTrace, index: number): number =>
    index + 1 - countUpTo(closings, openedStep, Number);
  return own.reduce((peak, window, index) => Math.max(peak, openAt(window, index)), 0);
}

export function measure(trace: Trace): Measures {
  return { ...completenessOf(trace), ...latencyOf(trace), peakWindows: peakWindowsOf(trace) };
}
