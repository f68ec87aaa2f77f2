import { isCallOn, type Call } from './calls';
import type { Draft } from './draft';
import type { Selectors } from './hints';
import { lastCallOf, lineageOf } from './lineage';
import type { Program } from './program';
import { ASSIGNER, readSource, SOURCE, standInChain, type Parallelism } from './source';
import { readStrategy } from './strategy';
import { AGGREGATOR, readAggregate, readResult, readWindow, WINDOW, WINDOW_ASSIGNER } from './window';

const KEY_BY = /^key_?by$/i;
const TWO_INPUTS = /^(?:union|connect|join|coGroup)$/;
const MOST_STAGES = 20;
const WATERMARKS = ['sources', 0, 'watermarks'];

const hasCall = (chain: Call[], name: RegExp): boolean => chain.some((call) => name.test(call.name));

/** The calls that start a window, or an aggregate with no window. */
function stagesIn(program: Program): Call[] {
  const windows = program
    .callsOf(WINDOW)
    .filter((call) => call.receiver !== undefined && call.close > call.open + 1);
  const running = program
    .callsOf(AGGREGATOR)
    .slice(0, MOST_STAGES)
    .filter(
      (call) => KEY_BY.test(lineageOf(program, call).at(-2)?.name ?? '') && readAggregate(program, call),
    );
  const assigners = program.calls.filter((call) => isCallOn(call, WINDOW_ASSIGNER));
  return [...(windows.length > 0 ? windows : assigners).slice(0, MOST_STAGES), ...running];
}

/** Of the chains in the code, the one that is most of a job: from a source, through watermarks, to a window. */
function mainChain(program: Program, stages: Call[]): Call[] {
  const worth = (chain: Call[]): number =>
    [SOURCE, ASSIGNER, WINDOW, WINDOW].filter((name) => hasCall(chain, name)).length +
    chain.filter((call) => stages.includes(call)).length / 2;
  return stages.map((stage) => lineageOf(program, stage)).sort((a, b) => worth(b) - worth(a))[0] ?? [];
}

/** The chain of each input, up to where it is keyed or meets the other. */
function inputsOf(program: Program, chain: Call[], draft: Draft): Call[][] {
  const meeting = chain.findIndex((call) => TWO_INPUTS.test(call.name));
  const assigner = chain.findLastIndex((call) => ASSIGNER.test(call.name));
  const junction = chain[meeting];
  if (!junction) return [chain];
  const [other, ...more] = program.argumentsOf(junction);
  if (more.length > 0 || assigner > meeting || /join|Group/.test(junction.name))
    draft.leave('approximated', junction.at);
  // Watermarks that are made after the two have met are those of one stream.
  if (assigner > meeting) return [chain];
  const second = lineageOf(program, lastCallOf(program, other));
  return hasCall(second, SOURCE) || hasCall(second, ASSIGNER)
    ? [chain.slice(0, meeting), second]
    : [chain.slice(0, meeting)];
}

/** Reads the sources and windows of a DataStream job, or of as much of one as was pasted. */
export function readDataStream(program: Program, job: Parallelism | undefined, draft: Draft): Selectors {
  const all = stagesIn(program);
  const chain = mainChain(program, all);
  const stages = chain.filter((call) => all.includes(call)).slice(0, 2);
  for (const call of all) if (!stages.includes(call)) draft.leave('unused', call.at);
  for (const call of program.callsOf(/^(?:count_?window|intervalJoin)/i).slice(0, MOST_STAGES))
    draft.leave('not-modelled', call.at);

  const values = stages.map((call, stage) => {
    if (AGGREGATOR.test(call.name)) {
      draft.set(['windows', stage, 'kind'], 'none', call.at);
      return readResult(program, call, stage, job, draft);
    }
    const next = all.find((other) => other.at > call.at)?.at ?? program.listing.whole.to;
    return readWindow(program, call, { from: call.close, to: next }, stage, job, draft);
  });

  const [firstStage] = stages;
  const lead = firstStage ? chain.slice(0, chain.indexOf(firstStage)) : [];
  const inputs = inputsOf(
    program,
    hasCall(lead, SOURCE) || hasCall(lead, ASSIGNER) ? lead : standInChain(program),
    draft,
  );
  let [strategy = []] = inputs.map((input, index) => readSource(program, input, index, job, draft));
  if (!draft.has(...WATERMARKS, 'generator')) {
    strategy = [program.listing.whole];
    readStrategy(program, strategy, WATERMARKS, draft);
  }
  const needsNone =
    draft.get('windows', 0, 'time') === 'processing' || draft.get('windows', 0, 'kind') === 'none';
  if (firstStage && needsNone && !draft.has(...WATERMARKS, 'generator'))
    draft.set([...WATERMARKS, 'generator'], 'none', firstStage.at);
  const keyBy = lead.findLast(({ name }) => KEY_BY.test(name)) ?? program.callsOf(KEY_BY)[0];
  return { strategy, keyBy: /all$/i.test(firstStage?.name ?? '') ? null : keyBy, value: values[0] };
}
