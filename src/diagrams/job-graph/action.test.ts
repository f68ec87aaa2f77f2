import { expect, test } from 'vitest';
import { simulate } from '../../engine/simulate';
import { sketch } from '../../engine/testing';
import { actionOf } from './action';
import { jobStateAt } from './job-state';
import { waitingIn } from './partitions';
import { structureOf } from './structure';

function statesOf(parts) {
  const trace = simulate(sketch(parts));
  const structure = structureOf(trace);
  return trace.steps.map((step, index) => ({ ...jobStateAt(trace, structure, index), kind: step.kind }));
}

const stops = ({ trace }, channels) =>
  channels.map(({ to }) => `${trace.nodes[to].role} ${trace.nodes[to].index}`);

test('a watermark moves the clock, then fires each due timer, and goes on only with the last', () => {
  const states = statesOf({ events: [1000, { ts: 2000, key: 'b' }, 12_000] });
  const first = states.findIndex(({ kind }) => kind === 'fire');
  const played = states.slice(first - 1, first + 2);
  expect(played.map((state) => actionOf(state).phases)).toEqual([
    [true, false, false],
    [false, true, false],
    [false, true, true],
  ]);
  const timers = played.map((state) => [...state.timers.values()][0].groups[0]);
  expect(timers.map(({ time, phase, timers: keys }) => [time, phase, keys.length])).toEqual([
    [9999, 'due', 2],
    [9999, 'running', 2],
    [9999, 'running', 1],
  ]);
});

test('a record goes by the map that it was dealt to', () => {
  const records = statesOf({ source: { mapParallelism: 2 }, events: [1000, 2000] }).filter(
    ({ kind }) => kind === 'record',
  );
  expect(records.map((state) => stops(state, actionOf(state).route.channels))).toEqual([
    ['source 0', 'map 0', 'window 0'],
    ['source 0', 'map 1', 'window 0'],
  ]);
});

test('a record on a slow channel makes its way in two legs, and is in flight between them', () => {
  const legs = statesOf({ source: { channelDelay: 500 }, events: [1000] }).filter(
    ({ kind }) => kind === 'send' || kind === 'record',
  );
  expect(legs.map((state) => stops(state, actionOf(state).route.channels))).toEqual([
    ['source 0'],
    ['window 0'],
  ]);
  const inFlight = ({ flights }) =>
    [...flights.values()].flat().some(({ element }) => element.kind === 'record');
  expect(legs.map(inFlight)).toEqual([true, false]);
});

test('events wait at their partition while the job is down, and no longer once it is back', () => {
  const states = statesOf({
    failures: [{ at: 1500 }],
    restart: { strategy: 'fixed-delay', delay: 2000 },
    events: [1000, 2000, 3000],
  });
  const waiting = ({ structure, step }) => waitingIn(structure.logs.get(0), step);
  expect(states.filter(({ isDown }) => isDown).map(waiting)).toEqual([0, 1, 2]);
  expect(waiting(states.at(-1))).toBe(0);
});
