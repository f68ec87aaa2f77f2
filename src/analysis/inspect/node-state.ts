import { nodeOf, sourceOf, valueAt, windowNode, type JobNode, type Trace } from '../../engine/trace';
import { MAX_TIME } from '../../scenario';
import { holdersAt, readingsOf } from '../index';

function isDownAt({ failures }: Trace, step: number): boolean {
  return failures.some((failure) => failure.step <= step && step < failure.restartStep);
}

export type NodeState =
  | 'down'
  | 'ended'
  | 'idle'
  /** Stopped by watermark alignment. */
  | 'paused'
  | 'spare'
  /** It generates, and has seen no record. */
  | 'empty'
  /** Back from idleness, with a watermark below the clock. */
  | 'lagging'
  /** The only generator, so its watermark is the clock. */
  | 'alone'
  | 'holding'
  | 'ahead'
  /** It has no generator, and takes the lowest of its inputs. */
  | 'following'
  /** It comes before the generator, so it has no watermark. */
  | 'upstream';

export function nodeStateAt(trace: Trace, node: JobNode, step: number): NodeState {
  const watermark = valueAt(node.watermark, step);
  if (isDownAt(trace, step)) return 'down';
  if (watermark === MAX_TIME) return 'ended';
  if (valueAt(node.status, step) === 'idle') return 'idle';
  if (valueAt(node.paused, step)) return 'paused';
  if (!node.generates) {
    const isBeforeAssigner =
      node.role === 'source' && sourceOf(trace, node.group).watermarks.assignAt === 'after-map';
    return node.role === 'partition' || isBeforeAssigner ? 'upstream' : 'following';
  }
  const holds = holdersAt(trace, step).includes(node);
  if (holds && node.isSpare) return 'spare';
  if (holds && valueAt(node.highest, step) === -Infinity) return 'empty';
  if (watermark < valueAt(windowNode(trace).watermark, step) && !holds) return 'lagging';
  if (trace.nodes.every((other) => other === node || !other.generates)) return 'alone';
  return holds ? 'holding' : 'ahead';
}

/** The steps at which a node took a record, rising. Undefined for one that only passes on what others count. */
export function recordStepsOf(trace: Trace, node: JobNode): number[] | undefined {
  const { id, role } = node;
  if (role === 'sink' || role === 'two-input') return undefined;
  if (role === 'window') {
    return trace.records
      .filter(({ target }) => target === id)
      .map(({ placedStep }) => placedStep)
      .toSorted((a, b) => a - b || 0);
  }
  return readingsOf(trace)
    .filter(
      ({ partition, sender }) => partition === id || sender === id || nodeOf(trace, partition).reader === id,
    )
    .map(({ readStep }) => readStep);
}
