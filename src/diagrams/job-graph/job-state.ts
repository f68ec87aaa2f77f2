import { lowestInputsAt } from '../../analysis/clock';
import { firingCountAt } from '../../analysis/cursor';
import {
  firingOf,
  windowOf,
  type Channel,
  type CheckpointTrace,
  type Firing,
  type Flight,
  type RecordTrace,
  type Trace,
} from '../../engine/trace';
import { partitionsAt } from './partitions';
import { currentCheckpoint, isChained, latestFailure } from './recovery';
import type { Structure } from './structure';
import { timersAt, type NodeTimers } from './timers';

/** The job once a step has happened. The maps are by node. */
export interface JobState {
  trace: Trace;
  structure: Structure;
  step: number;
  isDown: boolean;
  /** The senders whose watermark is the lowest of their receiver's several inputs. */
  lowest: Set<number>;
  timers: Map<number, NodeTimers>;
  /** By sender, the oldest first. */
  flights: Map<number, Flight[]>;
  latestRecord: Map<number, RecordTrace>;
  /** Events that have arrived at a partition and cannot be read yet. */
  waiting: Map<number, number>;
  /** By sink, the latest first. */
  results: Map<number, Firing[]>;
  checkpoint: CheckpointTrace | undefined;
  /** The step of each node's snapshot for `checkpoint`, where it has taken one. */
  snapshots: Map<number, number>;
}

const MOST_RESULTS = 3;

function lowestAt(trace: Trace, { tiers, inputsOf }: Structure, step: number): Set<number> {
  // Subtasks that share their inputs share their lowest, and only a source's subtasks do not.
  const receivers = tiers
    .flat()
    .flatMap(({ role, nodes }) => (role === 'source' ? nodes : nodes.slice(0, 1)));
  const choosing = receivers.filter((node) => inputsOf(node.id).length > 1);
  const lowest = choosing.flatMap(({ id }) => {
    const channels = lowestInputsAt(trace, id, step);
    // When all are level, none stands out.
    return channels.length < inputsOf(id).length ? channels : [];
  });
  return new Set(lowest.map(({ from }) => from));
}

function flightsAt(trace: Trace, step: number): Map<number, Flight[]> {
  const bySender = new Map<number, Flight[]>();
  for (const flight of trace.flights) {
    if (flight.sentStep > step) break;
    if (flight.endStep <= step) continue;
    if (!bySender.get(flight.from)?.push(flight)) bySender.set(flight.from, [flight]);
  }
  return bySender;
}

function resultsAt(trace: Trace, { outputsOf }: Structure, step: number): Map<number, Firing[]> {
  const sinks = trace.nodes.filter(({ role }) => role === 'sink');
  const results = new Map(sinks.map((sink): [number, Firing[]] => [sink.id, []]));
  let wanted = sinks.length * MOST_RESULTS;
  for (let id = firingCountAt(trace, step) - 1; id >= 0 && wanted > 0; id--) {
    const firing = firingOf(trace, id);
    const [output] = outputsOf(windowOf(trace, firing.window).node);
    const list = output && results.get(output.to);
    if (!list || list.length === MOST_RESULTS) continue;
    list.push(firing);
    wanted--;
  }
  return results;
}

/** The barrier has come in on this channel, and its receiver waits for the others. */
export function holdsBarrier({ snapshots, flights }: JobState, { from, to }: Channel): boolean {
  return (
    snapshots.has(from) &&
    !snapshots.has(to) &&
    !flights.get(from)?.some(({ element }) => element.kind === 'barrier')
  );
}

export function jobStateAt(trace: Trace, structure: Structure, step: number): JobState {
  const checkpoint = currentCheckpoint(trace, step);
  const acks = (checkpoint?.acks ?? []).filter((ack) => ack.step <= step);
  const snapshots = new Map(acks.map((ack) => [ack.node, ack.step]));
  for (const node of trace.nodes.filter(isChained)) {
    const [input] = structure.inputsOf(node.id);
    const shared = input && snapshots.get(input.from);
    if (shared !== undefined) snapshots.set(node.id, shared);
  }
  return {
    trace,
    structure,
    step,
    isDown: step < (latestFailure(trace, step)?.restartStep ?? 0),
    lowest: lowestAt(trace, structure, step),
    timers: timersAt(trace, step),
    flights: flightsAt(trace, step),
    ...partitionsAt(structure.logs, step),
    results: resultsAt(trace, structure, step),
    checkpoint,
    snapshots,
  };
}
