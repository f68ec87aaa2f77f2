import { lengthOfUnit, TIME_UNITS } from '../../../scenario';
import { evaluate } from '../constants';
import type { Program } from '../program';

const INTERVAL = /(-\s*)?INTERVAL\s+(-?)(?:'([^']{1,80})'|(\d+))\s*([a-z]+)(?:\s*\(\d+\))?(\s+TO\s+\w+)?/i;
const FIELDS = TIME_UNITS.map(({ length }) => length).filter((length) => length > 1);

/** `INTERVAL '5' SECOND` or `INTERVAL '1 02:00:00.5' DAY TO SECOND`, in milliseconds. */
export function readInterval(program: Program, text: string, at: number): number | undefined {
  const [, , sign, quoted, bare, unitName = '', isRange] = INTERVAL.exec(text) ?? [];
  const unit = lengthOfUnit(unitName);
  const count = (quoted ?? bare ?? '').trim();
  if (!unit) return undefined;
  // Java may have spliced a constant into the string.
  const parts = isRange
    ? count.replace('-', '').split(/[ :]/).map(Number)
    : [Math.abs(evaluate(program, count.replace(/^\+|\+$/g, ''), at) ?? NaN)];
  const length = parts.reduce(
    (sum, part, index) => sum + part * (index === 0 ? unit : FIELDS[FIELDS.indexOf(unit) + index]!),
    0,
  );
  return Number.isNaN(length) ? undefined : Math.round(length) * (sign || count.startsWith('-') ? -1 : 1) + 0;
}
