import { excerpt } from '../text/fold';
import type { CodePlace } from './findings';

export interface TextRange {
  from: number;
  to: number;
}

const COMMENT_OR_STRING =
  /"""|"(?:[^"\\\n]|\\.){0,2000}"|(?<!\w)'(?:[^'\\\n]|\\.){0,200}'|(?<!:)\/\/.*|\/\*(?!\+)(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/|(?:--|#)(?<=^[ \t|]{0,80}(?:--|#)).*|(?<=\s)--\s.*/gm;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Source code without its comments, with every character still at its offset. */
export class Listing {
  readonly written: string;
  readonly text: string;
  /** The same with the insides of strings blank, so that only real brackets and names are left. */
  readonly bare: string;
  /** Where the bracket that opens at an offset closes. */
  readonly partners = new Map<number, number>();
  /** For each offset, the innermost open bracket before it, or -1. */
  private readonly openers: Int32Array;
  private readonly lineStarts: number[];
  private readonly firstLine: number;

  constructor(written: string, firstLine: number, source: string) {
    this.written = written;
    this.firstLine = firstLine;
    const isString = (token: string): boolean => /^["']/.test(token) && token !== '"""';
    this.text = source.replace(COMMENT_OR_STRING, (token) => (isString(token) ? token : blanked(token)));
    this.bare = source.replace(COMMENT_OR_STRING, (token) =>
      isString(token) ? `${token[0]}${blanked(token.slice(2))}${token[0]}` : blanked(token),
    );
    this.lineStarts = [0, ...Array.from(written.matchAll(/\n/g), (match) => match.index + 1)];
    this.openers = new Int32Array(source.length + 1).fill(-1);
    const open: number[] = [];
    for (let at = 0; at < this.bare.length; at++) {
      const character = this.bare.charAt(at);
      this.openers[at] = open.at(-1) ?? -1;
      if (CLOSERS[character]) open.push(at);
      // Prose and half-open intervals leave brackets unpaired, so look a little way down for the partner.
      const depth = ')]}'.includes(character)
        ? open.slice(-3).findLastIndex((each) => CLOSERS[this.bare.charAt(each)] === character)
        : -1;
      if (depth >= 0) this.partners.set(open.splice(Math.max(0, open.length - 3) + depth)[0]!, at);
    }
  }

  get whole(): TextRange {
    return { from: 0, to: this.text.length };
  }

  slice({ from, to }: TextRange): string {
    return this.text.slice(from, to).trim();
  }

  /** The brackets around an offset, from the innermost out. */
  bracketsAround(offset: number): number[] {
    const found: number[] = [];
    for (let at = this.openers[offset]!; at >= 0 && found.length < 40; at = this.openers[at]!) found.push(at);
    return found;
  }

  /** What a bracket holds. A snippet may stop before it closes. */
  inside(open: number): TextRange {
    return { from: open + 1, to: this.partners.get(open) ?? Math.min(this.text.length, open + 2000) };
  }

  /** Splits at the commas that are in no bracket, nor between a type's `<` and `>`. */
  items({ from, to }: TextRange): TextRange[] {
    const items: TextRange[] = [];
    let start = from;
    for (let at = from; at <= to; at++) {
      if (at === to || this.bare[at] === ',') {
        const lead = this.text.slice(start, at).search(/\S/);
        if (lead >= 0) items.push({ from: start + lead, to: at });
        start = at + 1;
      } else if (CLOSERS[this.bare.charAt(at)]) at = Math.min(to - 1, this.partners.get(at) ?? at);
      else if (this.bare[at] === '<')
        at = Math.min(
          to - 1,
          at + (/^<[\w\s,.?<>[\]]*>/.exec(this.bare.slice(at, at + 200))?.[0].length ?? 1) - 1,
        );
    }
    return items;
  }

  /** The first match in any of the spans, with its offset in the whole listing as `index`. */
  find(pattern: RegExp, spans: readonly TextRange[] = [this.whole]): RegExpExecArray | undefined {
    for (const { from, to } of spans) {
      const match = pattern.exec(this.text.slice(from, to));
      if (match) return Object.assign(match, { index: match.index + from });
    }
    return undefined;
  }

  placeOf(offset: number): CodePlace {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return {
      line: this.firstLine + low,
      text: excerpt(this.written.slice(this.lineStarts[low], this.lineStarts[low + 1]).trim()),
    };
  }
}

export const holds = (span: TextRange, offset: number): boolean => span.from <= offset && offset < span.to;
