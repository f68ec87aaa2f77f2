import type { NonEmpty } from '../../scenario';

/** Fields that the tools add around a record, named so that they cannot be taken for its own. */
export const ENVELOPE = {
  timestamp: 'kafka.timestamp',
  partition: 'kafka.partition',
  offset: 'kafka.offset',
  key: 'kafka.key',
  logTime: 'log.time',
  subtask: 'print.subtask',
} as const;

/** What one record holds, while it is being taken apart. */
export interface Content {
  /** `plain` is text between separators; the others are `json`, `access`, `named`, `tuple` and a log's `message`. */
  form: string;
  fields: [name: string, cell: string][];
  /** Still to be split, once the whole input has shown its separator. */
  plain?: string;
  cells?: string[];
  /** What a print sink put before it. */
  label?: string;
  /** The class that it was printed as. */
  type?: string;
}

export const plainContent = (plain: string): Content => ({ form: 'plain', fields: [], plain });

export interface Row {
  line: number;
  text: string;
  commented: boolean;
  /** Written into the code, as an argument of `fromElements` or the like. */
  inCode?: boolean;
  form: string;
  label: string;
  type: string;
  /** Where each name's cell is in `named`. Rows with the same names share it. */
  names: ReadonlyMap<string, number>;
  named: string[];
  plain: string | undefined;
  separator: string;
  cells: string[];
}

/** A row of text between separators. */
export type PlainRow = Row & { plain: string };

export const isPlain = (row: Row): row is PlainRow => row.plain !== undefined;

/** Rows that are laid out alike. One input may hold several: lines typed in, their echo, results, prose. */
export interface Table {
  rows: NonEmpty<Row>;
  header?: string[];
}

/** The tables that the rows make, one for each key, in the order of their first rows. */
export function groupRows(rows: Row[], keyOf: (row: Row) => string | number): Table[] {
  const tables = new Map<string | number, Table>();
  for (const row of rows) {
    const key = keyOf(row);
    const table = tables.get(key);
    if (table) table.rows.push(row);
    else tables.set(key, { rows: [row] });
  }
  return [...tables.values()];
}

const NULL = /^(?:|null|<null>|\(null\)|\\N)$/i;

/** A column is a field's name or a position from 1. Empty and null cells are missing. */
export function cellOf(row: Row, column: string | undefined): string | undefined {
  if (column === undefined) return undefined;
  const index = row.names.get(column);
  const cell = index === undefined ? row.cells[Number(column) - 1] : row.named[index];
  return cell === undefined || NULL.test(cell) ? undefined : cell;
}
