import type { Trace } from '../../engine/trace/trace';
import type { Lesson } from '../../lessons/lesson';
import { findLesson } from '../../lessons/lessons';
import { ScenarioError, type Problem } from '../../scenario/problem';
import type { Scenario } from '../../scenario/types';
import { reportProgress, showEditedRun, showOpenedRun, type AfterEdit, type Opening } from './lab';
import { runScenario } from './runner';

/** The limits that a run passed, if any. The screen has then stayed as it was. */
export type Outcome = Promise<readonly Problem[]>;

let underWay: AbortController | undefined;

export function cancelRun(): void {
  if (!underWay) return;
  underWay.abort();
  underWay = undefined;
  reportProgress(undefined);
}

/** Runs a valid scenario and shows it; at once, if it is small. A later call cancels an earlier one. */
async function runAndShow(scenario: Scenario, show: (trace: Trace) => void): Outcome {
  cancelRun();
  const control = new AbortController();
  try {
    let trace = runScenario(scenario, { signal: control.signal, onProgress: reportProgress });
    if (trace instanceof Promise) {
      underWay = control;
      trace = await trace;
    }
    show(trace);
    return [];
  } catch (error) {
    if (error instanceof ScenarioError) return error.problems;
    if (control.signal.aborted) return [];
    throw error;
  } finally {
    if (underWay === control) cancelRun();
  }
}

export function openScenario(scenario: Scenario, opening: Opening = {}): Outcome {
  return runAndShow(scenario, (trace) => showOpenedRun(scenario, trace, opening));
}

export function runEdit(scenario: Scenario, after: AfterEdit): Outcome {
  return runAndShow(scenario, (trace) => showEditedRun(scenario, trace, after));
}

export async function lessonNamed(id: string | undefined): Promise<Lesson | undefined> {
  return findLesson(id ?? '');
}

/** Resolves to false if there is no such lesson. */
export async function openLesson(
  id: string,
  { step, settings }: Omit<Opening, 'lesson'> = {},
): Promise<boolean> {
  const lesson = await lessonNamed(id);
  if (!lesson) return false;
  const { scenario, view = 'timeline', compare } = lesson;
  await openScenario(scenario, { lesson, step, settings: { view, compare, editing: false, ...settings } });
  return true;
}
