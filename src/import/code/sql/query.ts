import { WINDOW_KINDS, windowDescriptor, type NonEmpty } from '../../../scenario';
import type { Call } from '../calls';
import { constantIn } from '../constants';
import type { Draft } from '../draft';
import type { TextRange } from '../listing';
import type { Program } from '../program';
import type { Parallelism } from '../source';
import { readInterval } from './interval';

const KINDS = WINDOW_KINDS.map((kind) => ({ kind, ...windowDescriptor(kind) }));
const BY_FUNCTION = new Map(KINDS.flatMap((each) => (each.sqlFunction ? [[each.sqlFunction, each]] : [])));
const BY_CLASS = new Map(KINDS.flatMap((each) => (each.tableApiClass ? [[each.tableApiClass, each]] : [])));
const SQL_FUNCTIONS = [...BY_FUNCTION.keys()].join('|');
/** An item of `GROUP BY` that is the window rather than a key. */
const GROUPED_WINDOW = new RegExp(`^[|\\s]*\`?(?:\\w+\\.)?(?:window_|(?:${SQL_FUNCTIONS})\\s*\\()`, 'i');
export const TABLE_API_CLASSES = [...BY_CLASS.keys()].join('|');

/** What the first window's query says of its input. `key` is `null` if it groups by the window alone. */
export interface Query {
  table?: string;
  time?: string;
  key?: string | null;
  value?: string;
}

export function sqlWindowsIn(sql: Program): Call[] {
  const calls = sql.calls.filter(({ name }) => BY_FUNCTION.has(name.toUpperCase())).slice(0, 20);
  return calls.filter(({ open, close }) => /INTERVAL/i.test(sql.listing.text.slice(open, close)));
}

/** From the window's `SELECT` to the end of its `GROUP BY`. */
function statementAround(sql: Program, window: Call): TextRange {
  const { bare } = sql.listing;
  const before = bare.slice(Math.max(0, window.at - 5000), window.at);
  const select = before.toUpperCase().lastIndexOf('SELECT');
  const length = bare.slice(window.close, window.close + 2000).search(/;|\bSELECT\b|```|$/i);
  return { from: select < 0 ? window.at : window.at - before.length + select, to: window.close + length };
}

function tableOf(sql: Program, window: Call): string | undefined {
  const inside = sql.listing.find(/\bTABLE\s+`?([\w.]+)/i, [{ from: window.open, to: window.close }]);
  return (inside ?? sql.listing.find(/\bFROM\s+`?([\w.]+)/i, [statementAround(sql, window)]))?.[1];
}

function keyOf(sql: Program, statement: TextRange): Query['key'] {
  const clause = sql.listing.find(/GROUP\s+BY\s/i, [statement]);
  if (!clause) return undefined;
  const items = sql.listing
    .items({ from: clause.index + clause[0].length, to: statement.to })
    .map((item) => sql.listing.slice(item));
  return (
    items
      .find((item) => !GROUPED_WINDOW.test(item))
      ?.match(/[\p{L}\w.]+/u)?.[0]
      .replace(/.*\./, '') ?? null
  );
}

function readWindow(
  sql: Program,
  window: Call,
  stage: number,
  job: Parallelism | undefined,
  draft: Draft,
): Query {
  const { listing } = sql;
  const set = (field: string, value: string | number | undefined, at = window.at): void =>
    draft.set(['windows', stage, field], value, at);
  const { kind, lengths, stride } = BY_FUNCTION.get(window.name.toUpperCase())!;
  const fields = [...lengths.toReversed(), ...(stride ? ['offset'] : [])];
  const given = sql.argumentsOf(window).map((span) => listing.slice(span));
  set('kind', kind);
  given
    .filter((text) => /INTERVAL/i.test(text))
    .slice(0, fields.length)
    .forEach((text, index) =>
      set(
        /^`?(\w+)`?\s*=>/.exec(text)?.[1]?.toLowerCase() ?? fields[index]!,
        readInterval(sql, text, window.at),
      ),
    );
  if (job) set('parallelism', job.count, job.at);

  const descriptor = /DESCRIPTOR\s*\(\s*`?([\w.]+)/i.exec(given.join());
  if (stage === 0) draft.set(['api'], descriptor ? 'sql-tvf' : 'sql-group-window', window.at);
  const time = descriptor?.[1] ?? /\w+(?=`?$)/.exec(given[0]?.slice(-100) ?? '')?.[0] ?? '';
  const name = time.replace(/\W/g, '.');
  const isProcessing = listing.find(
    new RegExp(
      `\\b${name}\`?\\s+AS\\s+PROCTIME\\s*\\(|PROCTIME\\(\\)\\s+AS\\s+\`?${name}\\b|\\b${name}\\W{0,4}\\.proctime`,
      'i',
    ),
  );
  if (isProcessing || /^proc_?time$/i.test(time)) set('time', 'processing');
  const statement = statementAround(sql, window);
  const aggregates = sql
    .callsOf(/^(?:count|sum|min|max|avg)$/i, [{ from: statement.from, to: window.at }])
    .slice(0, 20);
  // MAX(name) only carries a column along.
  const isOfText = ({ open, close }: Call): boolean =>
    listing.find(
      new RegExp(
        `\\b${/\w*(?=`?$)/.exec(listing.slice({ from: open + 1, to: close }).slice(-100))![0] || '$^'}\`?\\s+(?:STRING|VARCHAR|TIMESTAMP)`,
        'i',
      ),
    ) !== undefined;
  const aggregate = aggregates.find((call) => !/^m/i.test(call.name) || !isOfText(call));
  if (aggregate) set('aggregate', aggregate.name.toLowerCase(), aggregate.at);
  const value =
    aggregate && !/count/i.test(aggregate.name)
      ? listing.text.slice(aggregate.open + 1, aggregate.close)
      : undefined;
  return { table: tableOf(sql, window), time, key: keyOf(sql, statement), value };
}

/** Reads the first window, and a second if it takes the first one's results. */
export function readQuery(
  sql: Program,
  [first, ...others]: NonEmpty<Call>,
  job: Parallelism | undefined,
  draft: Draft,
): Query {
  const { from } = statementAround(sql, first);
  const view = /(?:VIEW|WITH)\s+`?([\w.]+)`?\s+AS[\s(]*$/i.exec(
    sql.listing.text.slice(Math.max(0, from - 200), from),
  )?.[1];
  const second = others.find((window) => view !== undefined && tableOf(sql, window) === view);
  for (const window of others) if (window !== second) draft.leave('unused', window.at);
  if (second) readWindow(sql, second, 1, job, draft);
  return readWindow(sql, first, 0, job, draft);
}

/** The Table API's `Tumble.over(lit(5).seconds())` and its kin are SQL's group windows. */
export function readTableWindow(program: Program, draft: Draft): boolean {
  const call = program.calls.find(({ receiver }) => typeof receiver === 'string' && BY_CLASS.has(receiver));
  const shape = typeof call?.receiver === 'string' && BY_CLASS.get(call.receiver);
  if (!shape) return false;
  const [field] = shape.lengths;
  const lengthOf = (each: Call): number | undefined => constantIn(program, program.argumentsOf(each)[0]);
  draft.set(['api'], 'sql-group-window', call.at);
  draft.set(['windows', 0, 'kind'], shape.kind, call.at);
  if (field) draft.set(['windows', 0, field], lengthOf(call), call.at);
  const every = program.calls.find(({ receiver, name }) => receiver === call && name === 'every');
  if (every) draft.set(['windows', 0, 'slide'], lengthOf(every), every.at);
  const aggregate = program.listing.find(/\.(count|sum|min|max|avg)\b/, [
    { from: call.close, to: call.close + 600 },
  ]);
  if (aggregate) draft.set(['windows', 0, 'aggregate'], aggregate[1], aggregate.index);
  return true;
}
