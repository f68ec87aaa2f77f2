import { WINDOW_KINDS, windowDescriptor, type Aggregate, type WindowKind } from '../../scenario';
import { isCallOn, type Call } from './calls';
import { constantIn } from './constants';
import type { Draft, Setting } from './draft';
import { sequelOf } from './lineage';
import type { TextRange } from './listing';
import type { Program } from './program';
import { parallelismOf, type Parallelism } from './source';

export const AGGREGATOR = /^(?:sum|min(?:_?by)?|max(?:_?by)?|reduce|aggregate|process|apply|fold)$/i;

const FIELD = /\b[A-Za-z_]\w{0,40}\.\w{1,40}(?:\(\))?/.source;
const ADDS_FIELD = new RegExp(`(?<!["+] ?)\\+=?\\s*(${FIELD})(?![\\w(.]|\\s*\\+\\s*")`);
const EXTREME = new RegExp(`\\b(min|max)\\((?:[^;]{0,80}?(${FIELD}))?`);
const COMPARISON =
  /\b(\w{1,40})(\.\w{1,40}(?:\(\))?)(?:\.compareTo\([^;?]{0,80}\))?\s*([<>])=?[^;?{]{0,80}?(?:\?|\)[\s{]*(?:return)?)\s*(\w+)/;
const BY_NAME: [Aggregate, RegExp][] = [
  ['avg', /Avg|Average|Mean/],
  ['count', /Count|Cnt|Pv/],
  ['sum', /Sum|Total/],
  ['min', /Min(?![a-z])/],
  ['max', /Max(?![a-z])/],
];

interface AggregateFound {
  aggregate: Aggregate;
  /** The expression that picks the value. */
  field?: string;
}

/** What a hand-written function works out, by the arithmetic in it. */
function fromBody(code: string): AggregateFound | undefined {
  const field = ADDS_FIELD.exec(code)?.[1];
  if (field && /[\w)] ?\/ ?\(?(?:\(\w+\) ?)?[A-Za-z]/.test(code)) return { aggregate: 'avg', field };
  const extreme = EXTREME.exec(code);
  if (extreme) return { aggregate: extreme[1] as Aggregate, field: extreme[2] };
  if (field) return { aggregate: 'sum', field };
  if (/\+\+|\+=?\s*1L?\b|\.size\b|\.length\b|estimateSize|\.count\(/.test(code))
    return { aggregate: 'count' };
  // `a.temp > b.temp ? b : a` keeps the lesser.
  const [, left, member, sign, kept] = COMPARISON.exec(code) ?? [];
  return left
    ? { aggregate: (sign === '>') === (kept === left) ? 'max' : 'min', field: left + member }
    : undefined;
}

export function readAggregate(program: Program, call: Call): AggregateFound | undefined {
  const [first] = program.argumentsOf(call);
  const text = first && program.listing.slice(first).slice(0, 80);
  const builtIn = /^(?:sum|min|max)/.exec(call.name)?.[0];
  if (builtIn) return { aggregate: builtIn as Aggregate, field: text };
  if (!first || text === undefined) return undefined;
  const spans = program.reach(first);
  const methods = program
    .methodsIn(/^(?:add|getResult|reduce|process|processElement|apply)$/, spans)
    .map(({ body }) => body);
  const bodies = methods.length > 0 ? methods.slice(0, 4) : spans.slice(0, 2);
  const code = bodies
    .map(({ from, to }) => program.listing.bare.slice(from, Math.min(to, from + 4000)))
    .join(';');
  const named = BY_NAME.find(([, name]) => name.test(text))?.[0];
  return fromBody(code.replace(/\s+/g, ' ')) ?? (named && { aggregate: named });
}

export const WINDOW = /^(?:time_?)?window(?:_?all)?$/i;

/** The oldest assigners, such as `TumblingTimeWindows`, name no time domain. */
const ASSIGNERS = WINDOW_KINDS.flatMap((kind) => {
  const { assigner } = windowDescriptor(kind);
  if (!assigner) return [];
  const className = new RegExp(`^${assigner.className.replace('%', '(?:Event|Processing)?')}$`);
  // Python has `with_gap` for `withGap`.
  return { kind, className, factory: assigner.factory.replace(/[A-Z]/g, '_?$&') };
});
export const WINDOW_ASSIGNER = new RegExp(ASSIGNERS.map(({ className }) => className.source).join('|'));
const FACTORY = new RegExp(`^(?:${ASSIGNERS.map(({ factory }) => factory).join('|')})$`, 'i');

interface Shape {
  kind: WindowKind;
  isProcessing: boolean;
  call: Call;
}

function shapeOf(program: Program, window: Call): Shape | undefined {
  const { listing } = program;
  if (/^time/i.test(window.name)) {
    // Before Flink 1.12 a job ran on processing time unless it said otherwise.
    const isEvent = listing.find(/Characteristic\.(?:Event|Ingestion)Time|assign\w{0,9}Timestamps|Watermark/);
    const isProcessing = Boolean(
      listing.find(/Characteristic\.ProcessingTime/) ?? (!isEvent && listing.find(/getExecutionEnvironment/)),
    );
    return {
      kind: program.argumentsOf(window).length > 1 ? 'sliding' : 'tumbling',
      isProcessing,
      call: window,
    };
  }
  const makers = program.callsOf(FACTORY, program.reach({ from: window.open, to: window.close }));
  const call = [window, ...makers].find(
    (each) => isCallOn(each, WINDOW_ASSIGNER) && !/dynamic/i.test(each.name),
  );
  const assigner = call && ASSIGNERS.find(({ className }) => isCallOn(call, className));
  return assigner && { kind: assigner.kind, isProcessing: isCallOn(call, /Processing/), call };
}

function readTrigger(program: Program, trigger: Call, stage: number, draft: Draft): void {
  const spans = program.reach({ from: trigger.open, to: trigger.close });
  const set = (field: string, value: Setting): void =>
    draft.set(['windows', stage, 'trigger', field], value, trigger.at);
  const made = program.callsOf(/^(?:of|create)$/, spans.slice(0, 3));
  const by = (name: RegExp): Call | undefined => made.find((call) => isCallOn(call, name));
  const [continuous, count] = [by(/^ContinuousEventTimeTrigger$/), by(/^CountTrigger$/)];
  const timed = continuous ?? count;
  if (!timed && !by(/^(?:Event|Processing)TimeTrigger$/)) return draft.leave('not-modelled', trigger.at);
  set('kind', continuous ? 'continuous' : count ? 'count' : 'default');
  if (timed) set(continuous ? 'interval' : 'count', constantIn(program, program.argumentsOf(timed)[0]));
  if (by(/^PurgingTrigger$/)) set('purging', true);
}

/** Reads the aggregate that ends a stage, and gives the expression that picks its value. */
export function readResult(
  program: Program,
  call: Call,
  stage: number,
  job: Parallelism | undefined,
  draft: Draft,
): string | undefined {
  const found = readAggregate(program, call);
  if (found) draft.set(['windows', stage, 'aggregate'], found.aggregate, call.at);
  const parallelism = parallelismOf(program, [call, ...sequelOf(program, call)], 0, job);
  if (parallelism) draft.set(['windows', stage, 'parallelism'], parallelism.count, parallelism.at);
  return found?.field;
}

/** Reads a window and what is chained to it. `rest` is searched where a snippet's chain breaks off. */
export function readWindow(
  program: Program,
  window: Call,
  rest: TextRange,
  stage: number,
  job: Parallelism | undefined,
  draft: Draft,
): string | undefined {
  const shape = shapeOf(program, window);
  if (!shape) {
    draft.leave('not-modelled', window.at);
    return undefined;
  }
  const set = (field: string, value: Setting, at: number): void =>
    draft.set(['windows', stage, field], value, at);
  set('kind', shape.kind, shape.call.at);
  if (shape.isProcessing) set('time', 'processing', shape.call.at);
  const given = program.argumentsOf(shape.call);
  const { lengths, stride } = windowDescriptor(shape.kind);
  [...lengths, ...(stride ? ['offset'] : [])].forEach(
    (field, index) => given[index] && set(field, constantIn(program, given[index]), shape.call.at),
  );

  const sequel = sequelOf(program, window);
  const end = sequel.findIndex((call) => AGGREGATOR.test(call.name));
  for (const call of (end >= 0
    ? sequel.slice(0, end)
    : program.callsOf(/lateness|late_?data|trigger|evictor/i, [rest])
  ).slice(0, 20)) {
    if (/^allowed_?lateness$/i.test(call.name))
      set('allowedLateness', constantIn(program, program.argumentsOf(call)[0]), call.at);
    else if (/^side_?output_?late_?data$/i.test(call.name)) set('sideOutput', true, call.at);
    else if (call.name === 'trigger') readTrigger(program, call, stage, draft);
    else if (call.name === 'evictor') draft.leave('not-modelled', call.at);
  }
  const result =
    sequel[end] ??
    program
      .callsOf(AGGREGATOR, [rest])
      .find((call) => call.receiver !== undefined && !isCallOn(call, /^math$/i));
  return result && readResult(program, result, stage, /all$/i.test(window.name) ? undefined : job, draft);
}
