import type { Recorder } from '../recorder';
import { checkpointOf } from '../trace/lookup';
import type { JobNode } from '../trace/trace';

/** The step in which these subtasks take their snapshot and tell the coordinator. */
export function acknowledge(recorder: Recorder, checkpoint: number, subtasks: JobNode[]): void {
  const nodes = subtasks.map((node) => node.id);
  const step = recorder.begin({ kind: 'snapshot', checkpoint, nodes });
  checkpointOf(recorder.trace, checkpoint).acks.push(...nodes.map((node) => ({ node, step })));
}
