import type { Listing, TextRange } from './listing';

export interface Call {
  name: string;
  /** Where the name starts, and where its brackets open and close. */
  at: number;
  open: number;
  close: number;
  /** The call, or the name, before its dot. */
  receiver?: Call | string;
  /** Set if this declares a method rather than calling it. */
  body?: TextRange;
}

export type Method = Call & { body: TextRange };

const CALL =
  /(?<![\w$])([A-Za-z_$][\w$]{0,80})\s{0,40}(?:(?:<[\w\s,.?<>[\]]{0,200}>|\[[\w\s,.()[\]]{1,120}\])\s{0,40})?([({])/g;
/** A Scala method needs no brackets: `def getCurrentWatermark: Watermark = ...` */
const BARE_DEFINITION = /\bdef (\w+) ?(?::[^=(\n]{1,80})?=\s*/g;
const KEYWORDS = /^(?:if|for|while|switch|catch|return|else|try|do|synchronized|match)$/;
const LONGEST_EXPRESSION = 20_000;

/** Where an expression that starts at `from` ends, with a semicolon or, as in Scala, without. */
export function expressionFrom(listing: Listing, from: number): TextRange {
  const { bare, partners } = listing;
  let at = from;
  let last = '=';
  for (; at < Math.min(bare.length, from + LONGEST_EXPRESSION); at++) {
    const character = bare.charAt(at);
    if (';)]}'.includes(character)) break;
    if (character === '\n' && !'=.+-*?:>,&|\\'.includes(last)) {
      const gap = /^\s*(?=[.+*?:]|-\s|else\b)/.exec(bare.slice(at, at + 2000));
      if (!gap) break;
      at += gap[0].length - 1;
    }
    if ('([{'.includes(character)) at = partners.get(at) ?? at;
    if (character > ' ') last = bare.charAt(at);
  }
  return { from, to: at };
}

function bodyOf(listing: Listing, before: string, close: number): TextRange | undefined {
  if (/(?:\bnew|\bextends|[.=(,:]|[-=]>)\s*$/.test(before)) return undefined;
  const after = listing.bare.slice(close + 1, close + 300);
  const block = /^\s*(?:throws [\w.,\s]+|(?::[^={};\n]+)?=\s*|:[^={};\n]+)?\{/.exec(after);
  if (block) return listing.inside(close + block[0].length);
  const lead = /\bdef\s+$/.test(before) ? /^[^=\n]*(?:=|:[ \t]*\n)/.exec(after) : null;
  return lead ? expressionFrom(listing, close + 1 + lead[0].length) : undefined;
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (at >= 0 && (text.charAt(at) <= ' ' || text[at] === '\\')) at--;
  return at;
}

export function callsIn(listing: Listing): Call[] {
  const { bare } = listing;
  const calls: Call[] = [];
  const byClose = new Map<number, Call>();
  for (const match of bare.matchAll(CALL)) {
    const [name, at, open] = [match[1]!, match.index, match.index + match[0].length - 1];
    let dot = skipSpace(bare, at - 1);
    if (bare[dot] === '>')
      dot -=
        /(?<=\.\s*)<[\w\s,.?<>[\]]*>$/.exec(bare.slice(Math.max(0, dot - 200), dot + 1))?.[0].length ?? 0;
    dot = skipSpace(bare, dot);
    const isMethod = bare[dot] === '.';
    if (KEYWORDS.test(name) || (match[2] === '{' && !isMethod)) continue;
    const close = listing.inside(open).to;
    const call: Call = { name, at, open, close };
    if (isMethod) {
      const end = skipSpace(bare, dot - 1);
      call.receiver = byClose.get(end) ?? /[\w$]*$/.exec(bare.slice(Math.max(0, end - 80), end + 1))![0];
    } else call.body = bodyOf(listing, bare.slice(Math.max(0, at - 12), at), close);
    byClose.set(close, call);
    calls.push(call);
  }
  for (const match of [...bare.matchAll(BARE_DEFINITION)].slice(0, 100)) {
    const end = match.index + match[0].length;
    const body = bare[end] === '{' ? listing.inside(end) : expressionFrom(listing, end);
    calls.push({ name: match[1]!, at: match.index, open: match.index, close: match.index, body });
  }
  return calls;
}

/** Whether it is a static method of a class with such a name. */
export function isCallOn({ receiver }: Call, name: RegExp): boolean {
  return typeof receiver === 'string' && name.test(receiver);
}
