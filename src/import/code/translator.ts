import { evaluate, plainArithmetic } from './constants';
import { holds, type TextRange } from './listing';
import type { Program } from './program';

const REFERENCE = /(?<![\w.])[A-Za-z_][\w$]*(?:\s*\.\s*[A-Za-z_][\w$]*(?:\(\))?)*(\s*\*\s*1000\b)?/g;
const MOST_LOOKUPS = 20;

/** Rewrites a generator's Java as a formula, by working out what each of its variables holds. */
export class Translator {
  /** The value of a constant that the code calls `delay`, as formulas do. */
  delay: number | undefined;
  /** Whether the highest timestamp starts at 0 rather than at the least `long`. */
  startsAtZero = false;
  private lookups = 0;
  private readonly program: Program;
  private readonly spans: TextRange[];

  constructor(program: Program, spans: TextRange[]) {
    this.program = program;
    this.spans = spans;
  }

  formula(span: TextRange): string {
    // `highest == Long.MIN_VALUE ? Long.MIN_VALUE : highest - 1` only guards against overflow.
    const text = plainArithmetic(this.program.listing.slice(span).slice(0, 600)).replace(
      /^.*MIN_VALUE\s*:/s,
      '',
    );
    const rewritten = text.replace(REFERENCE, (whole, scale = '') => {
      const word = this.word(
        whole.slice(0, whole.length - scale.length).replace(/^this\.|\s/g, ''),
        span.from,
      );
      return word === 'ts' && whole.includes('.') ? word : word + scale;
    });
    return rewritten
      .replace(/(?<=\d)\.0\b/g, '')
      .replace(/\s+/g, ' ')
      .trim();
  }

  private word(reference: string, at: number): string {
    if (/^[Mm]ath\./.test(reference)) return reference.slice(5);
    if (/currentTimeMillis|now\(\)|CurrentProcessingTime/.test(reference)) return 'now';
    if (reference === 'Double.NaN') return 'none';
    const { program } = this;
    const values = program
      .assignmentsTo(reference)
      .filter(({ from }) => this.spans.some((span) => holds(span, from)));
    const texts = values.map((span) => program.listing.slice(span).slice(0, 600));
    const running = /^\w+$/.test(reference) ? this.runningValue(reference, texts) : undefined;
    if (running) return running;
    const constant =
      texts.length > 1 && !texts.includes(reference) ? undefined : evaluate(program, reference, at);
    if (constant !== undefined && reference === 'delay' && constant >= 0) this.delay = constant;
    if (constant !== undefined) return reference === 'delay' && constant >= 0 ? reference : String(constant);
    const latest = values.at(-1);
    if (latest && !holds(latest, at) && ++this.lookups < MOST_LOOKUPS) {
      const inner = this.formula(latest);
      return /^\w+$/.test(inner) ? inner : `(${inner})`;
    }
    if (/\..*(?:marker|watermark)/i.test(reference)) return 'marker';
    if (/\.(?:get)?value\b/i.test(reference)) return 'value';
    const isParameter = program.calls.some(
      (call) => call.body && holds(call.body, at) && program.parameterNames(call)[1] === reference,
    );
    return isParameter || /\.(?:f\d|_\d|.*(?:time|ts))/i.test(reference) ? 'ts' : reference;
  }

  /** A variable that each record raises or counts up. */
  private runningValue(name: string, assigned: string[]): 'highest' | 'count' | undefined {
    const { listing } = this.program;
    const raisedIf = new RegExp(
      `if\\s*\\((?=[^;{]{0,80}[<>])[^;{]{0,80}\\b${name}\\b[^;{]{0,80}(?:\\{[^{}]{0,200}?)?\\b${name}\\s*=[^=]`,
    );
    const isRaised = assigned.some((text) => /\bmax\b|[<>].*\?/.test(text) && text.includes(name));
    if (isRaised || (assigned.length > 0 && listing.find(raisedIf, this.spans))) {
      this.startsAtZero = !assigned.some((text) => /MIN_VALUE|MinValue|^-/.test(text));
      return 'highest';
    }
    return listing.find(new RegExp(`\\b${name}\\s*(?:\\+\\+|\\+= ?1)`), this.spans) && 'count';
  }
}
