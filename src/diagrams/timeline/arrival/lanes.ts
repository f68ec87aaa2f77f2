import { inputsOf } from '../../../analysis/clock';
import { nodeOf } from '../../../engine/trace/lookup';
import type { JobNode, Trace } from '../../../engine/trace/trace';

export interface Lanes {
  /** The node that each lane stands for. */
  nodes: JobNode[];
  /** The lane in which a node's records or watermarks are drawn. */
  laneOf: Map<number, number>;
}

export function nodesOf(trace: Trace, role: JobNode['role'], group: number): JobNode[] {
  return trace.nodes.filter((node) => node.role === role && node.group === group);
}

export function partitionsOf(trace: Trace, subtask: JobNode): JobNode[] {
  return inputsOf(trace, subtask.id).map((channel) => nodeOf(trace, channel.from));
}

/**
 * A lane for each partition, or for each map subtask where records are dealt out before they meet
 * a generator. A generator that several partitions feed has a lane of its own for its watermarks.
 */
export function arrivalLanes(trace: Trace): Lanes {
  const nodes: JobNode[] = [];
  const laneOf = new Map<number, number>();
  const add = (node: JobNode): void => void laneOf.set(node.id, nodes.push(node) - 1);
  trace.job.sources.forEach((source, group) => {
    const maps = nodesOf(trace, 'map', group);
    if (maps[0]?.generates && source.mapParallelism !== source.parallelism) return maps.forEach(add);
    nodesOf(trace, 'partition', group).forEach(add);
    for (const subtask of nodesOf(trace, 'source', group)) {
      const generator = subtask.generates ? subtask : maps[subtask.index];
      const partitions = partitionsOf(trace, subtask);
      if (partitions.length === 1) {
        for (const node of [subtask, generator])
          if (node) laneOf.set(node.id, laneOf.get(partitions[0]!.id)!);
      } else if (
        generator?.generates &&
        generator.watermark.steps.length + generator.status.steps.length > 0
      ) {
        add(generator);
      }
    }
  });
  return { nodes, laneOf };
}
