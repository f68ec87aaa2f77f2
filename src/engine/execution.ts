import { MAX_TIME } from '../scenario/time';
import { InputGate } from './network/input-gate';
import type { Output } from './network/output';
import { tracedAs } from './network/pass-through';
import { twoInputOperator } from './network/two-input-operator';
import type { Recorder } from './recorder';
import { acknowledge } from './recovery/checkpoint-coordinator';
import { AlignmentGroup } from './sources/alignment-group';
import { buildSourceChain, type SourceChain } from './sources/source-chain';
import { TickSchedule } from './tick-schedule';
import type { Topology } from './topology';
import type { JobNode } from './trace/trace';
import { KeyedStage, type StageContext } from './keyed/keyed-stage';

function sink({ recorder, checkpointing }: StageContext, node: JobNode): Output {
  return {
    record() {},
    watermark: (value) => recorder.note(node.watermark, value),
    status: (idle) => recorder.note(node.status, idle ? 'idle' : 'active'),
    barrier: (checkpoint) => checkpointing.acknowledgeLast(checkpoint),
  };
}

/** The operators of one attempt at running the job. A restart makes new ones, so only saved state lives on. */
export class Execution {
  readonly stages: KeyedStage[] = [];
  readonly chains: SourceChain[];
  /** The gate after the sources, which is the only one with delays. */
  readonly gate: InputGate;
  readonly alignment: AlignmentGroup | undefined;
  readonly ticks: TickSchedule;
  readonly hasEnded: boolean[];
  private readonly recorder: Recorder;

  constructor(context: StageContext, topology: Topology) {
    const { recorder } = context;
    const { sources } = recorder.trace.job;
    this.recorder = recorder;

    let outputs = topology.sinks.map((node) => sink(context, node));
    let operators: Output[] = [];
    for (const { subtasks, inputs } of topology.stages.toReversed()) {
      const operator = new KeyedStage(context, subtasks, outputs);
      this.stages.unshift(operator);
      operators = [operator];
      if (inputs === topology.sources[0].outputs) break;
      outputs = new InputGate(recorder, [{ senders: inputs, operator }]).outputs[0]!;
    }
    if (topology.twoInput) operators = this.joinInputs(topology.twoInput, outputs[0]!);

    this.gate = new InputGate(
      recorder,
      recorder.trace.strategies.map(({ readsClock }, source) => ({
        senders: topology.sources[source]!.outputs,
        operator: operators[source]!,
        followsClock: readsClock,
      })),
    );
    this.chains = sources.map((source, index) =>
      buildSourceChain(recorder, source, topology.sources[index]!, this.gate.outputs[index]!),
    );
    const isAligned = sources.some(({ watermarks }) => watermarks.alignment);
    this.alignment = isAligned ? new AlignmentGroup(recorder) : undefined;
    sources.forEach(({ watermarks }, index) =>
      this.alignment?.join(index, watermarks, this.chains[index]!.sourceOperators),
    );
    this.ticks = new TickSchedule(recorder, this.chains, () => this.alignment?.tell());
    this.hasEnded = sources.map(() => false);
  }

  get isOver(): boolean {
    return !this.hasEnded.includes(false) && this.gate.hasEnded;
  }

  endInput(source: number): void {
    this.hasEnded[source] = true;
    this.recorder.begin({ kind: 'end-of-input', source });
    for (const subtask of this.chains[source]!.subtasks) subtask.watermark(MAX_TIME);
    this.gate.endInput(source);
    this.alignment?.unsettle();
  }

  sendBarriers(checkpoint: number): void {
    for (const { subtasks } of this.chains) for (const subtask of subtasks) subtask.barrier(checkpoint);
  }

  private joinInputs(node: JobNode, next: Output): Output[] {
    const output = tracedAs(this.recorder, node, next);
    return twoInputOperator(this.recorder, {
      ...output,
      barrier: (checkpoint) => {
        acknowledge(this.recorder, checkpoint, [node]);
        output.barrier(checkpoint);
      },
    });
  }
}
