import { DAY, type Scenario, type Watermarks, type Window } from '../../src/scenario';
import { seededRandom } from '../../src/scenario/random';

/** The lesson that is also timed as a real job. */
export const TIMED_LESSON = 'allowed-lateness';

export const WINDOWS = {
  tumbling: { kind: 'tumbling', size: 10_000 },
  sliding: { kind: 'sliding', size: 10_000, slide: 2500 },
  session: { kind: 'session', gap: 2000 },
} satisfies Record<string, Window>;

/** 100 events a second over 8 partitions, up to 3 s out of order against a delay of 2 s. */
export function stream(count: number, window: Window = WINDOWS.tumbling, keys = 100): Scenario {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  return {
    version: 1,
    sources: [{ kind: 'kafka', partitions: 8, watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [window],
    events: Array.from({ length: count }, (_, index) => ({
      key: `k${below(keys)}`,
      ts: 3000 + index * 10 - below(3000),
      at: 1000 + index * 10,
      partition: below(8),
    })),
  };
}

export function thirtyDaysApart(watermarks: Watermarks): Scenario {
  const events = [1000, 1000 + 30 * DAY].map((time) => ({ ts: time, at: time }));
  return { version: 1, sources: [{ watermarks }], windows: [WINDOWS.tumbling], events };
}

export function asCsv({ events }: Scenario): string {
  const rows = events.map(({ key, ts = 0, partition }) => `${key},${1_700_000_000_000 + ts},${partition}`);
  return ['key,timestamp,partition', ...rows].join('\n');
}
