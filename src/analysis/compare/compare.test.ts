import { expect, it } from 'vitest';
import { generateScenario } from '../../../conformance/generate/scenario';
import { simulate } from '../../engine/simulate';
import { sketch } from '../../engine/testing';
import { applyChange } from '../what-if/change';
import { differingEvents, partingPositions, settingDifferences } from './differences';
import { shareCursor } from './moments';
import { pairResults, resultsOf } from './results';

const EVENTS = [1000, 11000, 2000, 15000];
const hasty = simulate(sketch({ events: EVENTS }));
const patient = simulate(sketch({ watermarks: { generator: 'bounded', delay: 5000 }, events: EVENTS }));

it('the shared cursor visits every step of both runs, and neither runs ahead in time', () => {
  for (let seed = 0; seed < 200; seed++) {
    const scenario = generateScenario(seed);
    const traces = [scenario, applyChange(scenario, { kind: 'idle-timeout', source: 0, value: 700 })].map(
      (each) => simulate(each),
    );
    const { left, right } = shareCursor(...traces);
    for (const [side, steps] of [left, right].entries()) {
      expect([...new Set(steps)]).toEqual(traces[side].steps.map((_, index) => index));
    }
    const times = left
      .slice(1, -1)
      .map(
        (step, index) =>
          (step === left[index] ? traces[1].steps[right[index + 1]] : traces[0].steps[step]).at,
      );
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  }
});

it('a run compared with itself moves in step and never parts', () => {
  const cursor = shareCursor(hasty, hasty);
  expect(cursor.left).toEqual(cursor.right);
  expect(partingPositions(hasty, hasty, cursor, differingEvents(hasty, hasty, cursor))).toEqual([]);
});

it('the runs part at each result that only one gives, and at the record that only one drops', () => {
  const cursor = shareCursor(patient, hasty);
  const differing = differingEvents(patient, hasty, cursor);
  expect([...differing.keys()]).toEqual([3]);
  const kinds = partingPositions(patient, hasty, cursor, differing).map((position) => [
    patient.steps[cursor.left[position]].kind,
    hasty.steps[cursor.right[position]].kind,
  ]);
  expect(kinds).toEqual([
    ['watermark', 'fire'],
    ['record', 'record'],
    ['fire', 'watermark'],
  ]);
});

it('names the settings that differ, and no others', () => {
  expect(settingDifferences(hasty.job, patient.job)).toEqual([
    { path: ['sources', 0, 'watermarks', 'delay'], left: 0, right: 5000 },
  ]);
});

it('pairs each window’s last results', () => {
  expect(pairResults(resultsOf(hasty), resultsOf(patient))).toMatchObject([
    { start: 0, left: { value: 1 }, right: { value: 2 }, differs: true },
    { start: 10000, left: { waiting: true }, right: { waiting: true }, differs: false },
  ]);
});
