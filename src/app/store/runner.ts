import { simulate } from '../../engine/simulate';
import type { Trace } from '../../engine/trace/trace';
import { ScenarioError } from '../../scenario/problem';
import type { Scenario } from '../../scenario/types';

export interface RunControl {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** About a frame or two of the engine's work. */
const MAIN_THREAD_WORK = 60_000;
const MAIN_THREAD_EVENTS = 5000;

/** A small run is done at once, and a large one in a worker. Fails with `ScenarioError` past a limit. */
export function runScenario(scenario: Scenario, control: RunControl = {}): Trace | Promise<Trace> {
  try {
    if (scenario.events.length <= MAIN_THREAD_EVENTS)
      return simulate(scenario, { workLimit: MAIN_THREAD_WORK });
  } catch (error) {
    const problem = error instanceof ScenarioError ? error.problems[0] : undefined;
    if (problem?.code !== 'over-limit' || problem.limit !== 'work') throw error;
  }
  control.onProgress?.(0);
  return import('./run-in-worker').then(({ runInWorker }) => runInWorker(scenario, control));
}
