import { nodeOf, sourceOf } from '../../engine/trace/lookup';
import type { Channel, JobNode, NodeRole, Trace } from '../../engine/trace/trace';
import { readingsOf, type Reading } from './readings';

/** The partitions of one source, or the subtasks of one operator. */
export interface Operator {
  role: NodeRole;
  nodes: JobNode[];
  /** Which source's side of the picture it is on; undefined once the sources have met. */
  side: number | undefined;
  /** Watermarks are made here or pass through. */
  hasWatermark: boolean;
  /** How many input channels' watermarks each subtask holds, where it has several to choose from. */
  slots: number;
  /** Things wait on the channels that leave it. */
  hasPipe: boolean;
}

/** What the job is made of, which no step changes. */
export interface Structure {
  /** In the order of flow. A stage has two operators while there are two sources. */
  stages: Operator[][];
  /** By node. */
  inputs: Channel[][];
  outputs: Channel[][];
  readings: Reading[];
}

const STAGES: [role: NodeRole, group?: number][] = [
  ['partition'],
  ['source'],
  ['map'],
  ['two-input'],
  ['window', 0],
  ['window', 1],
  ['sink'],
];
const SOURCE_ROLES = new Set<NodeRole>(['partition', 'source', 'map']);

export function structureOf(trace: Trace): Structure {
  const inputs = trace.nodes.map((): Channel[] => []);
  const outputs = trace.nodes.map((): Channel[] => []);
  for (const channel of trace.channels) {
    inputs[channel.to]!.push(channel);
    outputs[channel.from]!.push(channel);
  }
  const isSlow = trace.channels.some((channel) => channel.delay > 0);
  const carrying = new Set<number>();

  function operatorOf(nodes: JobNode[]): Operator {
    const { role, group, id, generates } = nodes[0]!;
    const isFed = inputs[id]!.some((channel) => carrying.has(channel.from));
    const hasWatermark = generates || isFed;
    if (hasWatermark) for (const node of nodes) carrying.add(node.id);
    // A partition's own card shows what its reader holds for it.
    const held = isFed && role !== 'source' && role !== 'sink' ? inputs[id]!.length : 0;
    const side = SOURCE_ROLES.has(role) ? group : undefined;
    const leavesSource = outputs[id]!.some((channel) => !SOURCE_ROLES.has(nodeOf(trace, channel.to).role));
    const reader = (node: JobNode): number => (role === 'partition' ? (outputs[node.id]![0]?.to ?? 0) : 0);
    return {
      role,
      // Partitions stand beside their reader, so that their wires do not cross.
      nodes: nodes.toSorted((a, b) => reader(a) - reader(b)),
      side,
      hasWatermark,
      slots: held > 1 ? held : 0,
      hasPipe: isSlow && side !== undefined && leavesSource,
    };
  }

  const stages = STAGES.map(([role, only]) =>
    (only === undefined ? [0, 1] : [only])
      .map((group) => trace.nodes.filter((node) => node.role === role && node.group === group))
      .filter((nodes) => nodes.length > 0)
      .map(operatorOf),
  );
  return { stages: stages.filter((stage) => stage.length > 0), inputs, outputs, readings: readingsOf(trace) };
}

/** The name that Flink gives to how records get to this stage, unless they simply go forward. */
export function exchangeInto(stage: Operator[], trace: Trace): string | undefined {
  if (stage[0]!.role === 'window') return trace.job.api === 'datastream' ? 'keyBy' : 'hash';
  const isDealt = stage.some(
    ({ role, nodes, side }) => role === 'map' && sourceOf(trace, side!).parallelism !== nodes.length,
  );
  return isDealt ? 'rebalance' : undefined;
}
