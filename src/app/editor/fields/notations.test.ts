import fc from 'fast-check';
import { expect, test } from 'vitest';
import words from '../../../i18n/common/en';
import { createTimeFormat } from '../../../i18n/time-format';
import { TIME_STYLES, type Display } from '../../../scenario';
import { DURATION, DURATIONS, NUMBER, WHOLE } from './notations';
import { eventTimeNotation, processingTimeNotation } from './time-notations';

const formatOf = (display: Display, ...times: number[]) =>
  createTimeFormat(
    { version: 1, display, sources: [], windows: [], events: times.map((ts) => ({ ts })) },
    words,
  );
const TEN_IN_SHANGHAI = Date.UTC(2024, 2, 1, 2);

test('a duration reads back as it is written', () => {
  const lengths = fc.tuple(
    fc.integer({ min: -99_999, max: 99_999 }),
    fc.constantFrom(1, 1000, 60_000, 86_400_000),
  );
  fc.assert(
    fc.property(lengths, ([count, unit]) => {
      expect(DURATION.read(DURATION.write(count * unit))).toMatchObject({ value: count * unit });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a time reads back as it is written, in every style', () => {
  const time = fc.tuple(
    fc.constantFrom(0, TEN_IN_SHANGHAI),
    fc.integer({ min: -200_000_000, max: 200_000_000 }),
  );
  const display = fc.record({
    time: fc.constantFrom(...TIME_STYLES),
    zone: fc.constantFrom('UTC', 'Asia/Shanghai'),
  });
  fc.assert(
    fc.property(time, display, fc.constantFrom(0, 2, 400), ([base, offset], shown, days) => {
      const ts = base + offset;
      const format = formatOf(shown, ts, ts + days * 86_400_000);
      const notations = [eventTimeNotation(format, ts), processingTimeNotation(format, ts)];
      for (const { read, write } of notations)
        expect(read(write(ts)), write(ts)).toMatchObject({ value: ts });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a time of day stays on the day of the time that it replaces', () => {
  const { read } = eventTimeNotation(formatOf({ zone: 'Asia/Shanghai' }, TEN_IN_SHANGHAI), TEN_IN_SHANGHAI);
  expect(read('10:00:07.5')).toMatchObject({ value: TEN_IN_SHANGHAI + 7500 });
  expect(read('10:00:07 a')).toEqual({ fault: 'not-a-time' });
});

test('where times are shown in seconds, so is a small bare number', () => {
  expect(eventTimeNotation(formatOf({ time: 'seconds' }), 22_000).read('24')).toMatchObject({
    value: 24_000,
  });
  expect(eventTimeNotation(formatOf({ time: 'ms' }), 22_000).read('24')).toMatchObject({ value: 24 });
});

test('numbers may have thousands commas or full-width digits, but a decimal comma is not guessed at', () => {
  expect(['250,000', '１２', '1,5', '0x10', '1e999'].map(NUMBER.read)).toEqual([
    { value: 250_000 },
    { value: 12 },
    ...Array.from({ length: 3 }, () => ({ fault: 'not-a-number' })),
  ]);
  expect(WHOLE.read('1.5')).toEqual({ fault: 'not-whole' });
});

test('channel delays are one duration or a list', () => {
  expect(['2s', '0，2 秒'].map(DURATIONS.read)).toMatchObject([{ value: 2000 }, { value: [0, 2000] }]);
});
