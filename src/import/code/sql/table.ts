import type { Role } from '../../options';
import { optionNamed, type Option } from '../configuration';
import type { Draft } from '../draft';
import type { ColumnHint, ColumnHints } from '../findings';
import { reportColumn } from '../hints';
import type { TextRange } from '../listing';
import type { Program } from '../program';
import type { Parallelism } from '../source';
import { readInterval } from './interval';

interface Column {
  name: string;
  /** What a computed column is computed from. */
  expression?: string;
  /** Its place in the input's lines, if it has one. */
  index?: number;
  at: number;
}

export interface SqlTable {
  columns: Column[];
  watermark?: TextRange;
  /** Its `WITH` options. */
  options: TextRange;
}

const CREATE_TABLE = /CREATE\s+(?:TEMPORARY\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([\w.`]+)\s*\(/gi;
const WATERMARK =
  /WATERMARK\s+FOR\s+`?([\w.]+)`?\s+AS\s+([^;]{0,200})|\.watermark\(\s*(\w+)\s*,([^;]{0,200})/i;

/** The table that the query reads: the one of that name, or else the first with a watermark. */
export function sourceTable(sql: Program, name: string | undefined): SqlTable {
  const { listing } = sql;
  const tables = [...listing.bare.matchAll(CREATE_TABLE)].slice(0, 50).map((match) => ({
    name: match[1]!.replaceAll('`', '').toLowerCase(),
    body: listing.inside(match.index + match[0].length - 1),
  }));
  const { body } =
    tables.find((table) => table.name === name?.toLowerCase()) ??
    tables.find((table) => listing.find(WATERMARK, [table.body])) ??
    tables[0] ??
    {};
  const loose = listing.find(WATERMARK);
  if (!body)
    return {
      columns: [],
      watermark: loose && { from: loose.index, to: loose.index + loose[0].length },
      options: listing.whole,
    };

  const items = listing.items(body);
  let count = 0;
  const columns = items.flatMap((item): Column[] => {
    const [, columnName, rest = ''] = /^[|\s]*`?([^\s`]+)`?\s+(.*)$/s.exec(listing.slice(item)) ?? [];
    if (!columnName || /^(?:WATERMARK|PRIMARY|CONSTRAINT)$/i.test(columnName)) return [];
    const expression = /^AS\s+(.*)$/is.exec(rest)?.[1];
    return [
      {
        name: columnName,
        expression,
        index: expression || /\bMETADATA\b/i.test(rest) ? undefined : count++,
        at: item.from,
      },
    ];
  });
  const options = listing.find(/^[^;]{0,200}?WITH\s*\(/i, [{ from: body.to, to: body.to + 300 }]);
  return {
    columns,
    watermark: items.find((item) => listing.find(WATERMARK, [item])),
    options: options ? listing.inside(options.index + options[0].length - 1) : body,
  };
}

/** Follows computed columns back to one that the input has. */
function traceColumn(
  table: SqlTable,
  expression: string,
  depth = 0,
): { hint: ColumnHint | null; via: string; at?: number } {
  const words =
    expression
      .replace(/'[^']*'/g, '')
      .toLowerCase()
      .match(/[\p{L}_][\p{L}\w]*(?![\p{L}\w]|\s*\()/gu) ?? [];
  const column = words
    .map((word) => table.columns.find(({ name }) => name.toLowerCase() === word))
    .find(Boolean);
  if (!column) return { hint: depth > 0 || words.length === 0 ? null : { name: words[0] }, via: expression };
  if (!column.expression || depth > 4)
    return { hint: { name: column.name, index: column.index }, via: expression, at: column.at };
  const inner = traceColumn(table, column.expression, depth + 1);
  return { ...inner, via: `${expression} ${inner.via}` };
}

function unitOf(via: string): ColumnHints['unit'] {
  const precision = /TO_TIMESTAMP_LTZ\s*\([^;]*,\s*([0369])\s*\)/i.exec(via)?.[1];
  if (/\*\s*1000\b/.test(via)) return 's';
  if (precision) return (['s', 'ms', 'us', 'ns'] as const)[Number(precision) / 3];
  if (/FROM_UNIXTIME/i.test(via)) return /\/\s*1000\b/.test(via) ? 'ms' : 's';
  return /TO_TIMESTAMP_LTZ/i.test(via) ? 'ms' : undefined;
}

/** `selectors` are the query's expressions for each role; `null` where it has none. */
export function sqlHints(
  table: SqlTable,
  selectors: Partial<Record<Role, string | null>>,
  draft: Draft,
): ColumnHints {
  const hints: ColumnHints = {
    names: table.columns.filter(({ index }) => index !== undefined).map(({ name }) => name),
  };
  for (const role of ['time', 'key', 'value'] as const) {
    const selector = selectors[role];
    if (selector === null) hints[role] = null;
    if (!selector) continue;
    const { hint, via, at } = traceColumn(table, selector);
    hints[role] = role === 'time' ? (hint ?? undefined) : hint;
    if (at === undefined) continue;
    reportColumn(role, hints, at, draft);
    const unit = role === 'time' ? unitOf(via) : undefined;
    if (unit) Object.assign(hints, { unit, isUnitTraced: true });
    if (unit)
      draft.set(['unit'], unit, table.columns.find(({ expression }) => unitOf(expression ?? ''))?.at ?? at);
  }
  return hints;
}

/** Reads the table as the job's source, and gives the name of its event-time column. */
export function readSqlSource(
  sql: Program,
  table: SqlTable,
  options: Option[],
  job: Parallelism | undefined,
  draft: Draft,
): string | undefined {
  const { listing } = sql;
  const set = (path: string, value: string | number | boolean | undefined, at: number): void =>
    draft.set(['sources', 0, ...path.split('.')], value, at);
  const connector = listing.find(/'connector(?:\.type)?'\s*=\s*'([\w-]+)'/, [table.options]);
  const isKafka = connector?.[1]?.includes('kafka');
  if (connector) set('kind', isKafka ? 'kafka' : 'socket', connector.index);
  const end = listing.find(/'scan\.bounded\.mode'\s*=\s*'(?!unbounded)|'filesystem'/, [table.options]);
  if (end) set('bounded', true, end.index);
  const own = optionNamed(options, /^scan_parallelism$/);
  const parallelism = own ? { count: own.number, at: own.at } : job;
  if (isKafka && parallelism) set('parallelism', parallelism.count, parallelism.at);
  const fields = {
    idleTimeout: /idle_timeout$/,
    'alignment.maxDrift': /alignment_max_drift$/,
    'alignment.updateInterval': /alignment_update_interval$/,
  };
  for (const [field, name] of Object.entries(fields)) {
    const option = optionNamed(options, name);
    if (option && option.number !== 0) set(`watermarks.${field}`, option.number, option.at);
  }

  const match = table.watermark && listing.find(WATERMARK, [table.watermark]);
  const expression = match?.[2] ?? match?.[4] ?? '';
  if (!match || /SOURCE_WATERMARK/i.test(expression)) return undefined;
  set('watermarks.generator', /^NULLIF/i.test(expression) ? 'none' : 'sql', match.index);
  const lag = /^[^,;]*?-\s*(INTERVAL[^,;]*)/i.exec(expression)?.[1];
  const offset = /withOffset\([^,]+,\s*(\d+)/i.exec(expression)?.[1];
  if (lag ?? offset)
    set('watermarks.delay', lag ? readInterval(sql, lag, match.index) : Number(offset), match.index);
  return match[1] ?? match[3];
}
