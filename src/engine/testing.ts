import type { RunResult, Scenario, ScenarioEvent, Source, Watermarks, Window } from '../scenario';
import { toResult } from './result';
import { simulate } from './simulate';

interface Sketch extends Omit<Partial<Scenario>, 'events'> {
  watermarks?: Watermarks;
  source?: Partial<Source>;
  window?: Partial<Window>;
  /** A bare number is the timestamp of a record with the key `a`. */
  events: (number | ScenarioEvent)[];
}

/** For tests: monotonous timestamps and 10 s tumbling windows, unless the sketch says otherwise. */
export function sketch({
  watermarks = { generator: 'monotonous' },
  source,
  window,
  events,
  ...rest
}: Sketch): Scenario {
  return {
    version: 1,
    sources: [{ watermarks, ...source }],
    windows: [{ ...(window?.kind ? {} : { size: 10_000 }), kind: 'tumbling', ...window }],
    events: events.map((event) =>
      typeof event === 'number' ? { key: 'a', ts: event } : { key: 'a', ...event },
    ),
    ...rest,
  };
}

export function resultOfSketch(parts: Sketch): RunResult {
  return toResult(simulate(sketch(parts)));
}
