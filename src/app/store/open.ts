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
import { runAtOnce, runInSlices, runInWorker } from './runner';

/** The limits that a run passed, if any. The screen has then stayed as it was. */
export type Outcome = Promise<readonly Problem[]>;

let underWay: AbortController | undefined;
let slicing: Promise<Trace | undefined> | undefined;

/** Settles when the run that is being made in slices is shown, or goes to a worker. Undefined if there is none. */
export function shortRunUnderWay(): Promise<unknown> | undefined {
  return slicing?.catch(() => undefined);
}

export function cancelRun(): void {
  if (!underWay) return;
  underWay.abort();
  underWay = slicing = undefined;
  reportProgress(undefined);
}

/** Runs a valid scenario and shows it; at once, if it is small. A later call cancels an earlier one. */
async function runAndShow(scenario: Scenario, show: (trace: Trace) => void): Outcome {
  cancelRun();
  const control = new AbortController();
  const { signal } = control;
  try {
    let trace = runAtOnce(scenario);
    if (!trace) {
      underWay = control;
      slicing = runInSlices(scenario, signal);
      trace = (await slicing) ?? (await runInWorker(scenario, { signal, onProgress: reportProgress }));
    }
    show(trace);
    return [];
  } catch (error) {
    if (error instanceof ScenarioError) return error.problems;
    if (signal.aborted) return [];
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
