import { DAY, LIMITS, type LimitName, type Scenario, type ScenarioEvent } from '../scenario';
import { excerpt, fold } from './text/fold';
import { plainNumber } from './text/number';
import { splitWords } from './text/words';
import { anySpelling, isPlainlyTime, type Spelling } from './time/spelling';
import { epochUnit, LEAST_EPOCH, toMilliseconds } from './time/units';
import { openZone } from './time/zone';

export type TypedLineFault =
  | { code: 'empty' }
  | { code: 'no-time' }
  /** Something is left after the time, the key and the value. */
  | { code: 'left-over'; text: string }
  | { code: 'no-such'; thing: 'source' | 'partition'; found: number; count: number }
  | { code: 'over-limit'; limit: LimitName };

/** The event has no `at`: when it arrives is the caller's to say. */
export type TypedLine =
  { event: ScenarioEvent; fault?: undefined } | { event?: undefined; fault: TypedLineFault };

const PLACE =
  /(?<=^|[\s,])(?:(source|src|数据源) ?[=:]? ?|@|p[=:]|(?:partition|分区) ?[=:]? ?)(\d{1,9})(?=$|[\s,])/gi;

/** A bare number is milliseconds, unless the scenario shows other times and seconds fit them better. */
function numberTime(digits: string, scenario: Scenario, last: number): number {
  const value = Number(digits);
  const style = scenario.display?.time;
  if (style !== 'ms' && last >= 1000 * LEAST_EPOCH && value >= LEAST_EPOCH) {
    return toMilliseconds(digits, epochUnit(value));
  }
  const fitsSeconds = Math.abs(value) < 1000 || Math.abs(value * 1000 - last) < Math.abs(value - last);
  return toMilliseconds(digits, digits.includes('.') || (style === 'seconds' && fitsSeconds) ? 's' : 'ms');
}

function timeOf(spelling: Spelling, scenario: Scenario): number {
  const last = scenario.events.findLast((event) => event.ts !== undefined)?.ts ?? 0;
  const zone = openZone(scenario.display?.zone ?? 'UTC');
  switch (spelling.kind) {
    case 'number':
      return numberTime(spelling.digits, scenario, last);
    case 'length':
      return spelling.time;
    case 'date':
      return spelling.offset === undefined ? zone.instantOf(spelling.time) : spelling.time - spelling.offset;
    case 'time-of-day': {
      const days = Math.round((last + zone.offsetAt(last) - spelling.time) / DAY);
      return zone.instantOf((last < DAY ? 0 : days) * DAY + spelling.time);
    }
    case 'end-of-time':
      return Infinity;
  }
}

/** The first cell that is plainly a time, or else the first number that is not a key. */
function timeIndex(cells: string[], scenario: Scenario): number {
  const keys = new Set(scenario.events.map((event) => event.key));
  const isTime = (cell: string): boolean => anySpelling(cell) !== undefined;
  const tests = [
    (cell: string): boolean => isPlainlyTime(anySpelling(cell)),
    (cell: string): boolean => isTime(cell) && !/^0\d/.test(cell) && !keys.has(cell),
    isTime,
  ];
  return tests.map((test) => cells.findIndex(test)).find((index) => index >= 0) ?? -1;
}

/**
 * Reads a line typed as if into nc: `23000 a`, `23000 a 5`, `a,23000`, `7s a` or `10:00:01 a`.
 * `@1` or `partition=1` names the partition, and `source=1` the source.
 */
export function readTypedLine(line: string, scenario: Scenario): TypedLine {
  if (line.length > LIMITS.textLength) return { fault: { code: 'over-limit', limit: 'textLength' } };
  const place = { source: 0, partition: 0 };
  const text = fold(line).replace(PLACE, (_, source: string | undefined, number: string) => {
    place[source ? 'source' : 'partition'] = Number(number);
    return '';
  });
  const joined = text.replace(/(?<=\d) (?=(?:ms|min|秒|毫秒)(?:$|[\s,]))/g, '');
  const cells = (/[,;]/.test(joined) ? joined.split(/[,;]/) : splitWords(joined))
    .map((cell) => cell.trim())
    .filter(Boolean);
  if (cells.length === 0) return { fault: { code: line.trim() ? 'no-time' : 'empty' } };
  const index = timeIndex(cells, scenario);
  const spelling = cells.map(anySpelling)[index];
  if (!spelling) return { fault: { code: 'no-time' } };

  const ts = timeOf(spelling, scenario);
  const [key, valueText, extra] = cells.toSpliced(index, 1);
  const value = valueText === undefined ? undefined : Number(plainNumber(valueText, 'point'));
  const leftOver = Number.isNaN(value) ? valueText : extra;
  if (leftOver !== undefined) return { fault: { code: 'left-over', text: excerpt(leftOver, 40) } };
  const sizes = { time: ts, keyLength: key?.length ?? 0, value: value ?? 0 };
  for (const limit of ['time', 'keyLength', 'value'] as const) {
    if (Math.abs(sizes[limit]) > LIMITS[limit]) return { fault: { code: 'over-limit', limit } };
  }
  const counts = {
    source: scenario.sources.length,
    partition: scenario.sources[place.source]?.partitions ?? 1,
  };
  const event: ScenarioEvent = {
    ...(key !== undefined && { key }),
    ts,
    ...(value !== undefined && { value }),
  };
  for (const thing of ['source', 'partition'] as const) {
    const [found, count] = [place[thing], counts[thing]];
    if (found >= count) return { fault: { code: 'no-such', thing, found, count } };
    if (found > 0) event[thing] = found;
  }
  return { event };
}
