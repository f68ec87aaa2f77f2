import type { Call } from './calls';
import { constantIn } from './constants';
import type { Draft } from './draft';
import { lineageOf } from './lineage';
import { holds, type TextRange } from './listing';
import type { Program } from './program';
import { readStrategy } from './strategy';

export const SOURCE =
  /^(?:socket_?text_?stream|from_?(?:source|elements|data|collection|sequence)|add_?source|read_?(?:text_?)?file)$/i;
export const ASSIGNER = /^assign_?(?:timestamps(?:_?and_?watermarks)?|AscendingTimestamps)$/i;
export const SET_PARALLELISM = /^set_?parallelism$/i;
const MAP = /^(?:map|flat_?map|filter|process)$/i;
const FINITE = /^(?:from_?(?:elements|data|collection|sequence)|read)/i;

/** A parallelism, and where the code says it. */
export interface Parallelism {
  count: number;
  at: number;
}

/** The parallelism of the operator at `index` in a chain: its own, or else the one that it inherits. */
export function parallelismOf(
  program: Program,
  chain: Call[],
  index: number,
  inherited: Parallelism | undefined,
): Parallelism | undefined {
  for (const call of chain.slice(index + 1)) {
    const count = SET_PARALLELISM.test(call.name)
      ? constantIn(program, program.argumentsOf(call)[0])
      : undefined;
    if (count !== undefined) return { count, at: call.at };
    if (
      !/^(?:returns|name|uid|setDescription|slotSharingGroup|disableChaining|startNewChain)$/.test(call.name)
    )
      break;
  }
  return inherited;
}

const callSpan = (call: Call): TextRange => ({ from: call.at, to: call.close + 1 });

/** Whether it is Kafka and whether it ends. Gives the strategy that the source itself was handed, if any. */
function readKind(program: Program, source: Call, index: number, draft: Draft): TextRange[] | undefined {
  const [connector, strategy] = program.argumentsOf(source);
  const spans = connector ? program.reach(connector) : [];
  const takesStrategy = /^from_?source$/i.test(source.name);
  const isOther = program.listing.find(/FileSource|DataGen|NumberSequence/, spans);
  const isKafka = takesStrategy
    ? !isOther
    : source.name.startsWith('add') && program.listing.find(/kafka/i, spans);
  draft.set(['sources', index, 'kind'], isKafka ? 'kafka' : 'socket', source.at);
  const end =
    program.listing.find(/setBounded|FileSource/, spans)?.index ??
    (FINITE.test(source.name) ? source.at : undefined);
  if (end !== undefined) draft.set(['sources', index, 'bounded'], true, end);
  if (takesStrategy) return strategy && program.reach(strategy);
  // The legacy Kafka consumer is given its strategy by a call of its own.
  const name = connector && program.listing.slice(connector);
  const own = program
    .callsOf(ASSIGNER)
    .find((call) => connector && (call.receiver === name || holds(connector, call.at)));
  return own && program.reach(callSpan(own));
}

/** Reads one input of the job from its chain of calls. Gives the code of its watermark strategy. */
export function readSource(
  program: Program,
  chain: Call[],
  index: number,
  job: Parallelism | undefined,
  draft: Draft,
): TextRange[] {
  const start = chain.findLastIndex((call) => SOURCE.test(call.name));
  const source = chain[start];
  const inSource = source && readKind(program, source, index, draft);
  const isKafka = draft.get('sources', index, 'kind') === 'kafka';
  const sourceParallelism = isKafka ? parallelismOf(program, chain, start, job) : undefined;
  if (sourceParallelism)
    draft.set(['sources', index, 'parallelism'], sourceParallelism.count, sourceParallelism.at);

  const assignerIndex = chain.findLastIndex((call) => ASSIGNER.test(call.name));
  const assigner = assignerIndex > start ? chain[assignerIndex] : undefined;
  const maps = chain.flatMap((call, at) =>
    at > start && MAP.test(call.name)
      ? [{ at, call, parallelism: parallelismOf(program, chain, at, job) }]
      : [],
  );
  const before = assigner && maps.findLast(({ at }) => at < assignerIndex);
  const assignerParallelism = assigner && parallelismOf(program, chain, assignerIndex, before?.parallelism);
  const isAfterMap =
    assignerParallelism &&
    (assignerParallelism.count !== (sourceParallelism?.count ?? 1) || (isKafka && before));
  const after = maps.findLast(({ at, call }) => at > assignerIndex && call.name !== 'filter');
  const mapParallelism = isAfterMap
    ? assignerParallelism
    : assigner || inSource || (after?.parallelism?.count ?? 1) > 1
      ? after?.parallelism
      : undefined;
  if (mapParallelism)
    draft.set(['sources', index, 'mapParallelism'], mapParallelism.count, mapParallelism.at);

  const path = ['sources', index, 'watermarks'];
  if (assigner) draft.set([...path, 'assignAt'], isAfterMap ? 'after-map' : 'after-source', assigner.at);
  else if (inSource && isKafka) draft.set([...path, 'assignAt'], 'source', source.at);
  const spans = assigner ? program.reach(callSpan(assigner)) : (inSource ?? []);
  readStrategy(program, spans, path, draft);
  return spans;
}

/** Snippets of an article often do not join up. Then the longest chain that has watermarks stands in. */
export function standInChain(program: Program): Call[] {
  const chains = [ASSIGNER, SOURCE].map((name) =>
    program
      .callsOf(name)
      .slice(0, 20)
      .map((call) => lineageOf(program, call)),
  );
  return chains.map((found) => found.toSorted((a, b) => b.length - a.length)[0]).find(Boolean) ?? [];
}
