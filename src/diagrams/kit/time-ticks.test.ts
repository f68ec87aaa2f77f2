import { expect, test } from 'vitest';
import common from '../../i18n/common/en';
import { createTimeFormat } from '../../i18n/time-format';
import type { Display } from '../../scenario';
import { timeScale } from './time-scale';
import { timeTicks, type TickOptions } from './time-ticks';

function labels(start: number, end: number, display: Display, options: Partial<TickOptions> = {}) {
  const format = createTimeFormat(
    { version: 1, sources: [], windows: [], events: [{ ts: start }], display },
    common,
  );
  return timeTicks(timeScale([{ start, end }], 0, 800), format, { fontSize: 15, ...options }).map(
    ({ label }) => label,
  );
}

test('ticks fall on round numbers, written as the scenario writes times', () => {
  expect(labels(0, 20_000, { time: 'ms' })).toEqual(['0', '5000', '10000', '15000', '20000']);
  expect(labels(0, 20_000, { time: 'seconds' })).toEqual(['0 s', '5 s', '10 s', '15 s', '20 s']);
});

test('ticks fall on the edges of windows that have an offset', () => {
  const grid = { size: 7000, offset: 1000 };
  expect(labels(0, 30_000, { time: 'ms' }, { grid })).toEqual(['1000', '8000', '15000', '22000', '29000']);
});

test('clock ticks are round in the zone, even one that is half an hour off', () => {
  const start = Date.parse('2024-03-01T08:00:00+05:30');
  expect(labels(start, start + 4 * 3_600_000, { time: 'clock', zone: 'Asia/Kolkata' })).toEqual(
    ['08', '09', '10', '11', '12'].map((hour) => `${hour}:00:00`),
  );
});
