import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spansToShow, timeScale } from './time-scale';

const points = (...times: number[]) => times.map((time) => ({ start: time, end: time }));

test('a record a day ahead breaks the axis instead of crushing the rest', () => {
  const windows = [
    { start: 0, end: 10_000 },
    { start: 86_400_000, end: 86_410_000 },
  ];
  const scale = timeScale(spansToShow(windows, 10_000), 0, 800);
  expect(scale.stretches).toHaveLength(2);
  expect(scale.x(10_000) - scale.x(0)).toBeGreaterThan(300);
  expect(scale.x(86_410_000) - scale.x(86_400_000)).toBeCloseTo(scale.x(10_000) - scale.x(0));
});

test('ordinary gaps do not break the axis', () => {
  expect(spansToShow(points(1000, 4000, 9000, 25_000), 10_000)).toEqual([{ start: 1000, end: 25_000 }]);
});

test('a single time stands in the middle, and the ends of time at the ends', () => {
  const scale = timeScale(spansToShow(points(5000), 1000), 100, 300);
  expect([scale.x(-Infinity), scale.x(5000), scale.x(Infinity)]).toEqual([100, 200, 300]);
});

test('every time given is on the axis, in order, and is found again from its pixel', () => {
  const times = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(times, (unsorted) => {
      const scale = timeScale(spansToShow(points(...unsorted), 1000), 50, 850);
      let last = 50;
      for (const time of unsorted.toSorted((a, b) => a - b)) {
        expect(scale.x(time)).toBeGreaterThanOrEqual(last);
        last = scale.x(time);
        expect(scale.timeAt(last)).toBeCloseTo(time, 2);
      }
      expect(last).toBeLessThan(850);
    }),
    { seed: 1 },
  );
});
