import type { Trace } from '../../engine/trace/trace';
import { isLessonId, loadLesson, type Lesson, type LessonId } from '../../lessons/course';
import { ScenarioError, type Problem } from '../../scenario/problem';
import type { Scenario } from '../../scenario/types';
import {
  getLab,
  reportProgress,
  showEditedRun,
  showFault,
  showOpenedRun,
  type AfterEdit,
  type Opening,
} from './lab';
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

/** Undefined if there is no such lesson, or if it cannot be fetched: a user's scenario opens without it. */
export async function lessonNamed(id: string | undefined): Promise<Lesson | undefined> {
  return isLessonId(id) ? loadLesson(id).catch(() => undefined) : undefined;
}

/** Gives way to whatever is opened or edited while the lesson is being fetched. */
export async function openLesson(
  id: LessonId,
  { step, settings }: Omit<Opening, 'lesson'> = {},
): Promise<void> {
  cancelRun();
  const control = new AbortController();
  underWay = control;
  const { page } = getLab();
  const lesson = await lessonNamed(id);
  if (control.signal.aborted || getLab().page !== page) return;
  if (!lesson) return showFault();
  const { scenario, view = 'timeline', compare } = lesson;
  await openScenario(scenario, { lesson, step, settings: { view, compare, editing: false, ...settings } });
}
