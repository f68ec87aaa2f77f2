import {
  countUpTo,
  type CheckpointTrace,
  type FailureTrace,
  type JobNode,
  type Trace,
} from '../../engine/trace';

export type CheckpointPhase = 'running' | 'complete' | 'aborted';

export function checkpointPhase(checkpoint: CheckpointTrace, step: number): CheckpointPhase {
  return step >= checkpoint.completedStep
    ? 'complete'
    : step >= checkpoint.abortedStep
      ? 'aborted'
      : 'running';
}

export function checkpointsStarted({ checkpoints }: Trace, step: number): number {
  return countUpTo(checkpoints, step, ({ startedStep }) => startedStep);
}

/** The checkpoint that is under way, or that this step completes. */
export function currentCheckpoint(trace: Trace, step: number): CheckpointTrace | undefined {
  const latest = trace.checkpoints[checkpointsStarted(trace, step) - 1];
  return latest && step <= latest.completedStep && step < latest.abortedStep ? latest : undefined;
}

export function latestFailure({ failures }: Trace, step: number): FailureTrace | undefined {
  return failures[countUpTo(failures, step, (failure) => failure.step) - 1];
}

/** A chained operator runs in the task before it, and shares its snapshot. */
export function isChained({ role, isDealtTo }: JobNode): boolean {
  return role === 'sink' || (role === 'map' && !isDealtTo);
}

/** How many acknowledgements complete a checkpoint. */
export function taskCount(trace: Trace): number {
  return trace.nodes.filter((node) => node.role !== 'partition' && !isChained(node)).length;
}
