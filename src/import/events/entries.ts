import { isNonEmpty, LIMITS } from '../../scenario';
import type { ColumnHints } from '../code/findings';
import { profilesOf } from '../columns/profile';
import { ImportError, pastLimit } from '../fault';
import { ROLES, type ImportOptions } from '../options';
import { Remarks, type SkipReason } from '../report';
import { cellOf, ENVELOPE, type Row, type Table } from '../rows/row';
import { SPACE } from '../rows/split';
import { anySpelling, isPlainlyTime } from '../time/spelling';
import { inputScore, isProse, looksLikeResult, mayRepeat } from './main-table';
import { createTableReader, type Entry, type TableReader } from './read-table';

const MOST_TABLES_TRIED = 8;
const MOST_PEERS = 200;

/** `probe_3` and `probe_12` have one shape, and `part` has another. */
const shapeOf = (key: string): string =>
  key
    .replace(/\d+/g, '9')
    .replace(/[a-z]{3,}/g, 'w')
    .replace(/[a-z]+/g, 'a')
    .replace(/[A-Z]+/g, 'A')
    .replace(/\p{Script=Han}+/gu, '中');

const isFromKafka = (row: Row): boolean =>
  row.names.has(ENVELOPE.timestamp) || row.names.has(ENVELOPE.partition);

const hasPlainTimes = (reader: TableReader): boolean => reader.roles.time.plainlyTime > 0.5;

function reasonAgainst(row: Row): SkipReason {
  if (row.commented) return 'comment';
  if (![...row.cells, ...row.named].some(anySpelling)) return row.label ? 'result' : 'no-time';
  return row.label || row.form === 'tuple' || looksLikeResult(row) ? 'result' : 'other-layout';
}

/** Whether a line with a cell more or less than the rest, or another separator, is still one of them. */
function fitsLoosely(row: Row, main: Row, reader: TableReader, keyShapes: Set<string>): boolean {
  const { time, key } = reader.roles;
  if (row.form !== main.form || row.label !== main.label || row.type !== main.type) return false;
  const spelling = anySpelling(cellOf(row, time.id) ?? '');
  if (!spelling || isPlainlyTime(spelling) !== hasPlainTimes(reader)) return false;
  const extra = row.cells.slice(main.cells.length);
  if (extra.length > 1 && extra.some((cell) => isPlainlyTime(anySpelling(cell)))) return false;
  if (row.separator !== main.separator && isProse(row)) return false;
  const keyCell = cellOf(row, key?.id);
  return key ? keyCell !== undefined && keyShapes.has(shapeOf(keyCell)) : extra.length === 0 || !isProse(row);
}

/** Records of another form that belong to the same stream: a topic's other payloads, or the late ones. */
function isPeer(row: Row, main: Row): boolean {
  if (isFromKafka(row) && isFromKafka(main)) return true;
  if (mayRepeat(row)) return main.label !== '' || main.form !== 'plain';
  const isBare = (each: Row): boolean =>
    each.label === '' && (each.form === 'json' || (each.form === 'plain' && each.separator !== SPACE));
  const epochs = [...row.cells, ...row.named]
    .map(anySpelling)
    .filter((spelling) => spelling?.kind === 'number' && isPlainlyTime(spelling));
  return isBare(row) && isBare(main) && epochs.length === 1 && !isProse(row) && !looksLikeResult(row);
}

function chooseMain(
  tables: Table[],
  hints: ColumnHints | undefined,
  options: ImportOptions,
  remarks: Remarks,
): [Table, TableReader] | undefined {
  const ranked = tables
    .map((table) => ({ table, score: inputScore(table, hints !== undefined) }))
    .sort((a, b) => b.score - a.score);
  if (!isNonEmpty(ranked)) return undefined;
  for (const { table, score } of ranked.slice(0, MOST_TABLES_TRIED)) {
    // If the bulk of the input has no time, a stray line that has one does not make a stream.
    if (score === 0 || score < ranked[0].score / 10) break;
    const reader = createTableReader(table, hints ?? {}, options, remarks);
    if (reader) return [table, reader];
    const columns = profilesOf(table).flatMap(({ name, readable }) => (name && readable >= 0.5 ? name : []));
    if (!hints && columns.length > 0 && table === ranked[0].table) {
      throw new ImportError({
        code: 'no-time-column',
        line: table.rows[0].line,
        columns: columns.slice(0, 12),
      });
    }
  }
  return undefined;
}

/** Every row becomes an entry or a skipped line. `hints` are there when code came with the rows. */
export function readEntries(
  tables: Table[],
  hints: ColumnHints | undefined,
  options: ImportOptions,
  remarks: Remarks,
): { entries: Entry[]; reader?: TableReader } {
  const [main, reader] = chooseMain(tables, hints, options, remarks) ?? [];
  const entries: Entry[] = [];
  const take = (row: Row, outcome: Entry | SkipReason): void => {
    if (typeof outcome === 'string') {
      // Comments that hold no number are just part of the code.
      if (!(hints && row.commented && !/\d/.test(row.text)))
        remarks.skip(row, row.commented && outcome === 'no-time' ? 'comment' : outcome);
    } else if (entries.push(outcome) > LIMITS.events) throw pastLimit('events');
  };
  if (!main || !reader) {
    for (const row of tables.flatMap((table) => table.rows)) take(row, row.commented ? 'comment' : 'no-time');
    return { entries };
  }

  const usual = main.rows.find((row) => !row.commented) ?? main.rows[0];
  const keyShapes = new Set(
    main.rows
      .filter((row) => row.commented === usual.commented)
      .slice(0, 2000)
      .map((row) => shapeOf(cellOf(row, reader.roles.key?.id) ?? '')),
  );
  const isWeak = usual.separator === SPACE && reader.roles.time.plainlyTime < 0.5;
  for (const row of main.rows) {
    const isAside =
      isWeak && row.commented && !usual.commented && !fitsLoosely(row, usual, reader, keyShapes);
    take(row, isAside ? 'comment' : reader.read(row));
  }
  const seen = tables.some(({ rows }) => mayRepeat(rows[0]))
    ? new Set(entries.map(({ ts }) => ts))
    : undefined;
  const ownOptions = {
    ...options,
    ...Object.fromEntries(ROLES.map((role) => [role, undefined])),
    unit: undefined,
  };
  for (const [index, table] of tables.entries()) {
    if (table === main) continue;
    const first = table.rows[0];
    if (main.header ?? table.header) {
      for (const row of table.rows) take(row, reasonAgainst(row));
      continue;
    }
    const isAlike =
      mayRepeat(first) &&
      first.label !== 'log' &&
      first.form === usual.form &&
      first.type === usual.type &&
      first.cells.length === usual.cells.length;
    const peer: TableReader | undefined = isAlike
      ? reader
      : index < MOST_PEERS && isPeer(first, usual)
        ? createTableReader(table, {}, ownOptions, new Remarks())
        : undefined;
    for (const row of table.rows) {
      const outcome: Entry | SkipReason = fitsLoosely(row, usual, reader, keyShapes)
        ? reader.read(row)
        : peer && hasPlainTimes(peer) === hasPlainTimes(reader)
          ? peer.read(row)
          : reasonAgainst(row);
      const isRepeat = typeof outcome !== 'string' && mayRepeat(row) && seen?.has(outcome.ts);
      if (typeof outcome !== 'string' && outcome.reader !== reader && !isRepeat)
        remarks.noteLine('own-columns', row.line);
      take(row, isRepeat ? 'repeat' : outcome);
    }
  }
  if (tables.length > 1) entries.sort((a, b) => a.row.line - b.row.line);
  for (const { row } of entries)
    if (row.commented && !usual.commented) remarks.noteLine('in-comment', row.line);
  return { entries, reader };
}
