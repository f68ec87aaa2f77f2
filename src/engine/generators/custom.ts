import { parseFormula, type BinaryOperator, type Formula, type FormulaName } from '../../scenario/formula';
import { LIMITS, MIN_TIME, type JobWatermarks } from '../../scenario';
import type { WatermarkGenerator, WatermarkOutput } from './watermark-generator';

type Scope = Record<FormulaName, number>;

/** Conditions are 1 and 0. The parser has already kept them apart from numbers. */
const OPERATORS: Record<BinaryOperator, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
};

function evaluate(formula: Formula, scope: Scope): number {
  switch (formula.kind) {
    case 'none':
      return Number.NaN;
    case 'number':
      return formula.value;
    case 'name':
      return scope[formula.name];
    case 'unary':
      return formula.operator === '-'
        ? -evaluate(formula.operand, scope)
        : 1 - evaluate(formula.operand, scope);
    case 'binary':
      return Number(
        OPERATORS[formula.operator](evaluate(formula.left, scope), evaluate(formula.right, scope)),
      );
    case 'call':
      return Math[formula.name](...(formula.arguments.map((each) => evaluate(each, scope)) as [number]));
    case 'choice':
      return evaluate(evaluate(formula.condition, scope) ? formula.ifTrue : formula.ifFalse, scope);
  }
}

export function customGenerator(watermarks: JobWatermarks<'custom'>): WatermarkGenerator {
  const onEvent = parseFormula(watermarks.onEvent);
  const onPeriodicEmit = parseFormula(watermarks.onPeriodicEmit);
  const scope: Scope = {
    ts: MIN_TIME,
    value: -Infinity,
    highest: MIN_TIME,
    count: 0,
    now: 0,
    delay: watermarks.delay,
  };

  function offer(formula: Formula, output: WatermarkOutput, now: number): void {
    scope.now = now;
    // Adding 0 turns -0 into 0.
    const value = Math.floor(evaluate(formula, scope)) + 0;
    if (!Number.isFinite(value)) return;
    output.emitWatermark(Math.max(-2 * LIMITS.time, Math.min(value, 2 * LIMITS.time)), scope.highest);
  }

  return {
    onEvent({ ts = MIN_TIME, value }, output, now) {
      Object.assign(scope, { ts, value, highest: Math.max(scope.highest, ts), count: scope.count + 1 });
      offer(onEvent, output, now);
    },
    onPeriodicEmit: (output, now) => offer(onPeriodicEmit, output, now),
  };
}
