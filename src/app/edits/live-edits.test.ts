import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulate } from '../../engine/simulate';
import type { Trace } from '../../engine/trace';
import { LESSONS } from '../../lessons/lessons';
import { arrivalTimes } from '../../scenario/edit/arrivals';
import { editHistories } from '../../scenario/edit/random-edits';
import { addFailure } from '../../scenario/edit/recovery';
import { withInput } from '../../scenario/edit/typed-input';
import { problemsOf } from '../../scenario/parse';
import type { Scenario } from '../../scenario';
import { failureAfter } from './failure-time';

const SCENARIOS = [
  ...LESSONS.map((lesson) => lesson.scenario),
  ...fc.sample(editHistories, { seed: 3, numRuns: 60 }).flatMap((history) => [history[8]!, history.at(-1)!]),
];

/** Ticks of a wall clock fold into one step, which a later cause may lengthen. */
const watched = ({ steps }: Trace, count: number) =>
  steps.slice(0, count).filter((step) => step.kind !== 'end' && !(step.kind === 'watermark' && step.folded));

function expectSameUpTo(step: number, before: Trace, edited: Scenario) {
  expect(problemsOf(edited)).toEqual([]);
  const after = simulate(edited);
  const seen = watched(before, step + 1);
  expect(watched(after, Infinity).slice(0, seen.length), JSON.stringify(edited)).toEqual(seen);
  return after;
}

test('typed lines and waits leave all that came before them as it was', () => {
  const inputs = [[{ ts: 1, key: 'new' }], [30_000], [{ ts: 1 }, { ts: 2 }, 5000, { ts: 3 }]];
  for (const scenario of SCENARIOS.filter(({ sources }) => !sources[0]!.bounded)) {
    const trace = simulate(scenario);
    for (const input of inputs)
      expectSameUpTo(Infinity, trace, withInput(scenario, input, trace.steps.at(-1)!.at));
  }
}, 120_000);

test('"Fail now" fails the job within a millisecond, and after the step that is shown', () => {
  let failed = 0;
  for (const scenario of SCENARIOS.filter(({ events }) => events.length < 40)) {
    const trace = simulate(scenario);
    const stride = Math.ceil(trace.steps.length / 12);
    for (let step = 0; step < trace.steps.length; step += stride) {
      const at = failureAfter(trace, step);
      if (typeof at === 'string') continue;
      const { failures, steps } = expectSameUpTo(step, trace, addFailure(scenario, at));
      expect(at - trace.steps[step]!.at).toBeLessThanOrEqual(1);
      expect(
        failures.map((failure) => steps[failure.step]!.at),
        JSON.stringify(scenario),
      ).toContain(at);
      failed++;
    }
  }
  expect(failed).toBeGreaterThan(500);
}, 120_000);

const idle: Scenario = {
  version: 1,
  sources: [{ watermarks: { generator: 'monotonous', idleTimeout: 20_000 } }],
  windows: [{ kind: 'tumbling', size: 10_000 }],
  events: [],
};

test('pasted lines arrive together, and a wait parts them', () => {
  expect(arrivalTimes(withInput(idle, [{ ts: 1 }, { ts: 2 }, 5000, { ts: 3 }], 0))).toEqual([
    1000, 1000, 6000,
  ]);
});

test('between typed lines a source does not go idle unless the user waits', () => {
  const wentIdle = (scenario: Scenario) =>
    simulate(scenario).steps.some((step) => step.kind === 'watermark' && step.idled.length > 0);
  const typed = withInput(idle, [{ ts: 1 }], 0);
  expect([typed.until, wentIdle(typed)]).toEqual([2000, false]);
  expect(wentIdle(withInput(typed, [30_000], 2000))).toBe(true);
});

test('a job that is down or has finished cannot fail', () => {
  const down = simulate({ ...idle, failures: [{ at: 500 }] });
  expect(failureAfter(down, down.failures[0]!.step)).toBe('down');
  const finished = simulate({
    ...idle,
    sources: [{ ...idle.sources[0]!, bounded: true }],
    events: [{ ts: 1 }],
  });
  expect(failureAfter(finished, finished.steps.length - 1)).toBe('finished');
});
