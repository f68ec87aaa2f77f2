import { describe, expect, test } from 'vitest';
import { resultOfSketch as run } from '../testing';
import { javaStringHash, subtaskOfHash } from '../keyed/key-groups';

const spans = (result) => result.firings.map(({ start, end }) => [start, end]);
const bounded = { bounded: true };

describe('assigning', () => {
  test('a negative timestamp goes into the window below zero', () => {
    expect(spans(run({ source: bounded, window: { offset: 3000 }, events: [-7001] }))).toEqual([
      [-17_000, -7000],
    ]);
  });

  test('a record between sliding windows vanishes unless it is itself late', () => {
    const window = { kind: 'sliding', size: 1000, slide: 5000 };
    expect(run({ window, events: [3000, 4000, 2000] })).toMatchObject({ firings: [], dropped: [3] });
  });

  test('sessions that touch merge, and those a millisecond apart do not', () => {
    const window = { kind: 'session', gap: 10 };
    const watermarks = { generator: 'none' };
    expect(spans(run({ source: bounded, watermarks, window, events: [0, 10, 21] }))).toEqual([
      [0, 20],
      [21, 31],
    ]);
  });

  test('a processing-time window fires at its end, before a record of that instant', () => {
    const events = [
      { ts: 0, at: 9999 },
      { ts: 0, at: 10_000 },
    ];
    expect(run({ window: { time: 'processing' }, events }).firings).toMatchObject([
      { at: 10_000, events: [1], afterEvent: 1 },
      { at: 20_000, events: [2] },
    ]);
  });
});

describe('lateness', () => {
  test('a record behind the watermark counts while its window is open', () => {
    expect(run({ events: [8000, 2000, 10_000] }).firings).toMatchObject([{ events: [1, 2] }]);
  });

  test.each([
    [11_999, []],
    [12_000, [3]],
  ])('after timestamp %i, a window with 2 s of lateness drops %j', (highest, dropped) => {
    expect(run({ window: { allowedLateness: 2000 }, events: [1, highest, 2] }).dropped).toEqual(dropped);
  });

  test('a new key’s late record opens its window and fires it at once', () => {
    const result = run({ window: { allowedLateness: 5000 }, events: [12_000, { key: 'b', ts: 1 }] });
    expect(result.firings).toMatchObject([{ key: 'b', timing: 'late', at: 2000 }]);
  });
});

describe('results', () => {
  test.each([
    ['count', 3],
    ['sum', 9],
    ['min', -1],
    ['max', 8],
    ['avg', 3],
  ])('%s of 2, -1 and 8 is %i', (aggregate, value) => {
    const events = [2, -1, 8].map((each) => ({ ts: 1, value: each }));
    expect(run({ source: bounded, window: { aggregate }, events }).firings).toMatchObject([{ value }]);
  });

  test('four equal timers fire in the order of Flink’s heap', () => {
    const events = [...'ABCD'].map((key) => ({ key, ts: 1 }));
    expect(run({ source: bounded, events }).firings.map(({ key }) => key)).toEqual([...'ADCB']);
  });

  test('a key such as __proto__ is just a key', () => {
    const events = ['__proto__', 'constructor', '__proto__'].map((key) => ({ key, ts: 1 }));
    expect(run({ source: bounded, window: { parallelism: 2 }, events }).firings).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ key: '__proto__', value: 2 }),
        expect.objectContaining({ key: 'constructor', value: 1 }),
      ]),
    );
  });

  test('a result reaches the second window ahead of the watermark that fired it', () => {
    const windows = [
      { kind: 'tumbling', size: 5000 },
      { kind: 'tumbling', size: 10_000, aggregate: 'sum' },
    ];
    expect(run({ windows, events: [1, 2, 6000, 10_000] }).firings.at(-1)).toMatchObject({
      window: 1,
      value: 3,
      events: [1, 2, 3],
    });
  });

  test('a purging count trigger emits each record once and loses the tail', () => {
    const window = { trigger: { kind: 'count', count: 2, purging: true } };
    expect(
      run({ source: bounded, window, events: [1, 2, 3, 4, 5] }).firings.map(({ events }) => events),
    ).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });
});

test.each([
  ['hello', 3],
  ['world', 5],
  ['flink', 7],
  ['java', 2],
  ['spark', 1],
  ['hadoop', 8],
])('at parallelism 8, %s prints with the prefix %i as in word-count tutorials', (key, prefix) => {
  expect(subtaskOfHash(javaStringHash(key), 8) + 1).toBe(prefix);
});
