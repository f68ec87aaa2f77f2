import type { Aggregate } from '../../scenario/types';
import type { Call } from './calls';
import type { Program } from './program';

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

export interface AggregateFound {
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
