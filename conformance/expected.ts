import type { LessonId } from '../src/lessons/course';
import type { JsonTime, ResultFiring, RunResult } from '../src/scenario';
import expected from './expected.json';

/** Nothing is dropped or goes to the side output, unless it is listed. */
export interface ExpectedResult extends Partial<
  Pick<RunResult, 'dropped' | 'sideOutput' | 'checkpoints' | 'failures'>
> {
  /** In any order. */
  firings: (Pick<ResultFiring, 'key' | 'value'> & Partial<ResultFiring>)[];
  watermarks?: JsonTime[];
}

export interface ExpectedOfLesson extends ExpectedResult {
  /** A tutorial or Flink's documentation prints these results, or they follow from its settings. */
  from?: 'tutorials';
  /** For the other side of its comparison. */
  compared?: ExpectedResult;
}

/** Each lesson's results, worked out from Flink's rules and never copied from the engine. */
export const EXPECTED = expected as Record<LessonId, ExpectedOfLesson>;
