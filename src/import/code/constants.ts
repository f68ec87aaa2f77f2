import jsep from 'jsep';
import { lengthOfUnit, readLength } from '../../scenario';
import type { TextRange } from './listing';
import type { Program } from './program';

const LONGEST_EXPRESSION = 400;
/** Names looked up for one value, so that constants defined in a circle come to an end. */
const MOST_LOOKUPS = 40;

const ARITHMETIC: Partial<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) =>
    Number.isInteger(left) && Number.isInteger(right) ? Math.trunc(left / right) : left / right,
};

/** Without casts and the suffixes of numbers, Java's and Scala's arithmetic is JavaScript's. */
export function plainArithmetic(text: string): string {
  return text
    .replace(/\((?:long|int|double|float)\)|\bnew\s+/g, '')
    .replace(/(?<![\w.])(\d[\d_]*(?:\.\d+)?)[LlDdFf]?\b/g, (_, digits: string) => digits.replaceAll('_', ''))
    .replace(/(?<![\w."])(\d+)[. ]((?:milli|second|minute|hour|day)\w*)(?:\(\))?/g, '$2($1)');
}

/** A duration as Flink's configuration or `Duration.parse` takes it. */
export function lengthInText(text: string): number | undefined {
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return Number(text);
  return readLength(text.replace(/^PT?(?=\d)/, '').replace(/\.(?=[a-z])|\s+/, ' '));
}

function nameOf(node: jsep.Expression | undefined): string {
  const { name, property } = (node ?? {}) as { name?: string; property?: jsep.Expression };
  return name ?? (property ? nameOf(property) : '');
}

class Evaluator {
  private lookups = 0;
  private readonly program: Program;

  constructor(program: Program) {
    this.program = program;
  }

  text(text: string, at: number): number {
    if (text.length > LONGEST_EXPRESSION) return NaN;
    let expression: jsep.Expression;
    try {
      expression = jsep(plainArithmetic(text));
    } catch {
      return NaN;
    }
    return this.node(expression, at);
  }

  private name(name: string, at: number): number {
    if (name === 'ZERO') return 0;
    for (const find of ['argumentFor', 'valueOf'] as const) {
      const span = ++this.lookups > MOST_LOOKUPS ? undefined : this.program[find](name, at);
      const value = span ? this.text(this.program.listing.slice(span), span.from) : NaN;
      if (!Number.isNaN(value)) return value;
    }
    return NaN;
  }

  private call({ callee, arguments: given }: jsep.CallExpression, at: number): number {
    const name = nameOf(callee);
    const owner = (callee as jsep.MemberExpression).object as jsep.Expression | undefined;
    const first = (): number => this.node(given[0] ?? owner, at);
    const unit = lengthOfUnit(name.replace(/^of_?/, ''));
    if (unit) return first() * unit;
    if (/^to_?[Mm]illi\w+$/.test(name))
      return first() * (given.length > 0 ? (lengthOfUnit(nameOf(owner)) ?? NaN) : 1);
    if (name === 'of' && given.length === 2) return first() * (lengthOfUnit(nameOf(given[1])) ?? NaN);
    if (/^(?:valueOf|parse\w*|Long|Integer|lit|longValue|intValue)$/.test(name)) return first();
    // A program argument with a default: `params.getLong("delay", 2000)`.
    if (/^get(?:Long|Int\w*|OrElse)?$/.test(name) && given.length === 2) return this.node(given[1], at);
    return /^get[A-Z]/.test(name) && given.length === 0
      ? this.name(name.charAt(3).toLowerCase() + name.slice(4), at)
      : NaN;
  }

  private node(expression: jsep.Expression | undefined, at: number): number {
    const node = expression as jsep.CoreExpression | undefined;
    // oxlint-disable-next-line typescript/switch-exhaustiveness-check -- no other kind of expression is a constant
    switch (node?.type) {
      case 'Literal':
        return typeof node.value === 'number' ? node.value : (lengthInText(String(node.value)) ?? NaN);
      case 'Identifier':
        return this.name(node.name, at);
      case 'MemberExpression':
        if (/^to(?:Milli\w+|Long|Int)$/.test(nameOf(node))) return this.node(node.object, at);
        return nameOf(node) === 'MAX_VALUE' && nameOf(node.object) === 'Integer'
          ? 2 ** 31 - 1
          : this.name(nameOf(node), at);
      case 'UnaryExpression':
        return (node.operator === '-' ? -1 : 1) * this.node(node.argument, at);
      case 'BinaryExpression':
        return ARITHMETIC[node.operator]?.(this.node(node.left, at), this.node(node.right, at)) ?? NaN;
      case 'CallExpression':
        return this.call(node, at);
      default:
        return NaN;
    }
  }
}

/** A number, or a duration in milliseconds, with constants resolved. `text` stands at the offset `at`. */
export function evaluate(program: Program, text: string, at: number): number | undefined {
  const value = new Evaluator(program).text(text, at);
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function constantIn(program: Program, span: TextRange | undefined): number | undefined {
  return span && evaluate(program, program.listing.slice(span), span.from);
}
