import type { Duration } from './time';

export const SECOND: Duration = 1000;
export const MINUTE: Duration = 60 * SECOND;
export const HOUR: Duration = 60 * MINUTE;
export const DAY: Duration = 24 * HOUR;

/** From the largest. The `informal` names count only in a field: in pasted data `1日` and `10时` belong to dates. */
export const TIME_UNITS = [
  { name: 'day', symbol: 'd', length: DAY, others: 'days 天', informal: ['日'] },
  { name: 'hour', symbol: 'h', length: HOUR, others: 'hours 小时', informal: ['hr', 'hrs', '时', '个小时'] },
  { name: 'minute', symbol: 'min', length: MINUTE, others: 'm mins minutes 分 分钟', informal: [] },
  { name: 'second', symbol: 's', length: SECOND, others: 'sec secs seconds 秒', informal: ['秒钟'] },
  { name: 'milli', symbol: 'ms', length: 1, others: 'millis millisecond milliseconds 毫秒', informal: [] },
] as const;

const FORMAL_UNITS = new Map(
  TIME_UNITS.flatMap(({ name, symbol, others, length }) =>
    [name, symbol, ...others.split(' ')].map((each) => [each, length] as const),
  ),
);
const ALL_UNITS = new Map([
  ...FORMAL_UNITS,
  ...TIME_UNITS.flatMap(({ informal, length }) => informal.map((each) => [each, length] as const)),
]);

const PART = /\s*(\d+\.?\d*|\.\d+)\s*(\p{L}*)\s*/guy;
const ONE_LENGTH = /^-?\d{1,16}(?:\.\d{1,9})? ?\p{L}{1,12}$/u;

export type DurationFault = 'not-a-duration' | 'finer-than-a-millisecond';

/** The terms of a sum such as `1 min 30 s`, without its sign. None if the text holds anything else. */
function termsOf(signed: string, units: Map<string, Duration>): { count: string; unit?: Duration }[] {
  const text = signed.toLowerCase().replace(/^[-+]/, '');
  const parts = [...text.matchAll(PART)];
  if (parts.map(([part]) => part).join('') !== text) return [];
  return parts.map(([, count = '', name]) => ({
    count,
    unit: name ? units.get(name) : parts.length === 1 ? 1 : undefined,
  }));
}

/** Reads `200ms`, `2.5 s`, `1 min 30 s` or `5 秒`. A bare number is milliseconds, as in Flink's configuration. */
export function readDuration(typed: string): Duration | DurationFault {
  const text = typed.normalize('NFKC').replace('−', '-').replaceAll('。', '.').trim();
  const terms = termsOf(text, ALL_UNITS);
  if (terms.length === 0) return 'not-a-duration';
  let total = 0;
  for (const { count, unit } of terms) {
    if (unit === undefined) return 'not-a-duration';
    // In whole numbers, since 1.001 × 1000 is not 1001 in floating point.
    const [whole = '', fraction = ''] = count.split('.');
    const [scaled, scale] = [BigInt(whole + fraction) * BigInt(unit), 10n ** BigInt(fraction.length)];
    if (scaled % scale !== 0n) return 'finer-than-a-millisecond';
    total += Number(scaled / scale);
  }
  return text.startsWith('-') ? 0 - total : total;
}

/** Reads a duration in pasted data or code: one number and its unit, such as `7s`, to the nearest millisecond. */
export function readLength(text: string): Duration | undefined {
  const [term] = ONE_LENGTH.test(text) ? termsOf(text, FORMAL_UNITS) : [];
  const sign = text.startsWith('-') ? -1 : 1;
  return term?.unit && Math.round(sign * Number(term.count) * term.unit) + 0;
}

/** The milliseconds in one `s`, `MINUTES`, `Millis` and so on. */
export function lengthOfUnit(name: string): Duration | undefined {
  return FORMAL_UNITS.get(name.toLowerCase());
}

/** A length in the largest unit that divides it. Zero is given in seconds. */
export function inLargestUnit(length: Duration): { count: number; unit: (typeof TIME_UNITS)[number] } {
  const [, , , second, milli] = TIME_UNITS;
  const unit = length === 0 ? second : (TIME_UNITS.find((each) => length % each.length === 0) ?? milli);
  return { count: length / unit.length, unit };
}
