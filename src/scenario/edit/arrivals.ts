import { TYPING_PAUSE } from '../job';
import type { ProcessingTime } from '../time';
import type { Scenario } from '../types';
import { editEvent, mapChanged, patch } from './patch';

export const PACINGS = ['typed', 'pasted'] as const;
export type Pacing = (typeof PACINGS)[number];

type Input = Pick<Scenario, 'start' | 'events'>;

export function arrivalTimes({ start = 0, events }: Input): ProcessingTime[] {
  let at: ProcessingTime = start;
  return events.map((event) => (at = event.at ?? at + TYPING_PAUSE));
}

/** Makes the events arrive at `times`, writing `at` only where it was written or has to be. */
export function withArrivals(scenario: Scenario, times: readonly ProcessingTime[]): Scenario {
  const events = mapChanged(scenario.events, (event, index) => {
    const implied = (times[index - 1] ?? scenario.start ?? 0) + TYPING_PAUSE;
    return (event.at ?? implied) === times[index] ? event : { ...event, at: times[index] };
  });
  return { ...scenario, events };
}

/** Undefined when the events have arrival times of their own. */
export function pacingOf(scenario: Input): Pacing | undefined {
  const times = arrivalTimes(scenario);
  if (times.every((at, index) => at === (scenario.start ?? 0) + (index + 1) * TYPING_PAUSE)) return 'typed';
  return times.every((at) => at === times[0]) ? 'pasted' : undefined;
}

export function setPacing(scenario: Scenario, pacing: Pacing): Scenario {
  const at = pacing === 'pasted' ? (scenario.start ?? 0) + TYPING_PAUSE : undefined;
  const events = mapChanged(scenario.events, (event) => (event.at === at ? event : patch(event, { at })));
  return keepTail(scenario, { ...scenario, events });
}

/** Where `until` let every event arrive before an edit, it still does, with as long to run after the last. */
export function keepTail(before: Scenario, after: Scenario): Scenario {
  const { until, start = 0 } = before;
  if (until === undefined) return after;
  const tail = until - (arrivalTimes(before).at(-1) ?? start);
  if (tail < 0) return after;
  return { ...after, until: Math.max(until, (arrivalTimes(after).at(-1) ?? start) + tail) };
}

/** Later events that would now arrive before this one wait for it. */
export function setArrival(scenario: Scenario, index: number, at: ProcessingTime | undefined): Scenario {
  const edited = editEvent(scenario, index, (event) => patch(event, { at }));
  let reached = 0;
  const times = arrivalTimes(edited).map((time, other) =>
    other < index ? time : (reached = Math.max(reached, time)),
  );
  return keepTail(scenario, withArrivals(edited, times));
}

/** Every other processing time moves with the start. */
export function setStart(scenario: Scenario, start: ProcessingTime | undefined): Scenario {
  const shift = (start ?? 0) - (scenario.start ?? 0);
  return patch(scenario, {
    start,
    until: scenario.until === undefined ? undefined : scenario.until + shift,
    failures: scenario.failures?.map(({ at }) => ({ at: at + shift })),
    events: mapChanged(scenario.events, (event) =>
      event.at === undefined ? event : { ...event, at: event.at + shift },
    ),
    stops: scenario.stops?.map((stop) => ({
      ...stop,
      position: { ...stop.position, at: Math.max(0, stop.position.at + shift) },
    })),
  });
}
