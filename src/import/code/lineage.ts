import type { Call } from './calls';
import type { TextRange } from './listing';
import type { Program } from './program';

const LONGEST_CHAIN = 60;

/** The call that gives an expression its value: the last of its chain, or that of the variable it names. */
export function lastCallOf(program: Program, span: TextRange | undefined, depth = 0): Call | undefined {
  if (!span || depth > 4) return undefined;
  const text = program.listing.bare.slice(span.from, span.to).trimEnd();
  const name = /^\s*([\w$]+)$/.exec(text)?.[1];
  if (name) return lastCallOf(program, program.valueOf(name, span.from), depth + 1);
  return program.callEndingAt(span.from + text.length - 1);
}

function callBefore(program: Program, { receiver, at }: Call): Call | undefined {
  return typeof receiver === 'string' ? lastCallOf(program, program.valueOf(receiver, at)) : receiver;
}

/** The calls that lead to this one, through chains and variables, from the first to this one. */
export function lineageOf(program: Program, last: Call | undefined): Call[] {
  const chain: Call[] = [];
  for (
    let call = last;
    call && !chain.includes(call) && chain.length < LONGEST_CHAIN;
    call = callBefore(program, call)
  ) {
    chain.unshift(call);
  }
  return chain;
}

/** The calls chained after this one, following the variable that the chain may be kept in. */
export function sequelOf(program: Program, first: Call): Call[] {
  const chain: Call[] = [];
  while (chain.length + 1 < LONGEST_CHAIN) {
    const previous = chain.at(-1) ?? first;
    const near = program.calls.filter((call) => call.at > previous.close).slice(0, 60);
    const next = near.find((call) => callBefore(program, call) === previous);
    if (!next) break;
    chain.push(next);
  }
  return chain;
}
