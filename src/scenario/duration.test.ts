import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lengthOfUnit, readDuration, readLength } from './duration';

test.each([
  ['200ms', 200],
  ['5s', 5000],
  [' 1 min ', 60_000],
  ['2.5 S', 2500],
  ['1.001 s', 1001],
  ['.5h', 1_800_000],
  ['1 min 30 s', 90_000],
  ['1h30m', 5_400_000],
  ['2 days', 172_800_000],
  ['-8 h', -28_800_000],
  ['−8h', -28_800_000],
  ['-0', 0],
  ['750', 750],
  ['200 毫秒', 200],
  ['５秒', 5000],
  ['1分30秒', 90_000],
  ['2。5 秒', 2500],
  ['3 小时', 10_800_000],
  ['1天', 86_400_000],
])('%j is %d ms', (text, length) => {
  expect(readDuration(text)).toBe(length);
});

test.each(['', 's', '5 parsecs', '1 min 30', '5 5', '1.2.3 s', '1,5 s', '5s!', '--5', '5 constructor'])(
  '%j is not a duration',
  (text) => {
    expect(readDuration(text)).toBe('not-a-duration');
  },
);

test.each(['0.5', '1.0005 s'])('%j is refused, not rounded', (text) => {
  expect(readDuration(text)).toBe('finer-than-a-millisecond');
});

test('any text gives a whole number or a reason', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0159. -smhd秒e') });
  fc.assert(
    fc.property(text, (typed) => {
      const length = readDuration(typed);
      return typeof length === 'string' || Number.isInteger(length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ['7s', 7000],
  ['-1.5 MIN', -90_000],
  ['0.0016 s', 2],
  ['2天', 172_800_000],
])('pasted %j is %d ms', (text, length) => {
  expect(readLength(text)).toBe(length);
});

test.each(['750', '1h30m', '.5h', '+5s', '1日', '10时', '2 hrs'])(
  '%j is a duration only in a field',
  (text) => {
    expect(readDuration(text)).toBeTypeOf('number');
    expect(readLength(text)).toBeUndefined();
  },
);

test('a unit is known by its name in code', () => {
  expect(['MINUTES', 'Millis', 'constructor'].map(lengthOfUnit)).toEqual([60_000, 1, undefined]);
});
