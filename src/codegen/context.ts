import type { Job } from '../scenario/job';
import type { Duration } from '../scenario/time';
import type { Scenario } from '../scenario/types';
import type { CommentOf, Release } from './code';
import type { LineShape } from './input-lines';
import { setUpCommand } from './places';

/** What each part of a program is written from. */
export interface Context {
  scenario: Scenario;
  job: Job;
  release: Release;
  shape: LineShape;
  /** Values are held as `long` or `BIGINT`, so that they print without a fraction. */
  wholeValues: boolean;
  comment: CommentOf;
}

/** The comments that say what must be running before the job starts. */
export function feedComments({ job, comment }: Context): string[] {
  return job.sources.flatMap((source, index) =>
    comment((words) => words.feedFirst(setUpCommand(job, source, index))),
  );
}

/** Flink refuses an interval under 10 ms. */
export function checkpointInterval({ interval }: { interval: Duration }): Duration {
  return Math.max(interval, 10);
}
