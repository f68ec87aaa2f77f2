import { isNonEmpty } from '../../scenario';
import type { ImportOptions } from '../options';
import type { Remarks } from '../report';
import { commonest, sampleOf } from '../statistics';
import { withoutRemark } from './clutter';
import { findHeader, startsAnotherTable, type Header } from './header';
import { byEpochPosition, joinTimes, openInputColumn, takeTotals } from './repair';
import { groupRows, isPlain, type PlainRow, type Row, type Table } from './row';
import { hasSeparator, separatorOf, SPACE, splitAt, withoutTrailingWords } from './split';

const MOST_TITLE_LINES = 5;

/** Text between separators, with nothing that a tool put around it. */
const isBare = (row: Row): row is PlainRow => isPlain(row) && row.names.size === 0 && row.label === '';

function usualSeparator(rows: PlainRow[]): string {
  const votes = sampleOf(rows).flatMap((row) =>
    /\d/.test(row.plain) && /\D/.test(row.plain) ? separatorOf(withoutRemark(row.plain)) : [],
  );
  // Prose votes for the space, so a real separator needs only a fair share.
  const marks = votes.filter((vote) => vote !== SPACE);
  return marks.length >= votes.length / 2 ? (commonest(marks) ?? SPACE) : SPACE;
}

function split(row: PlainRow, usual: string, isUnderHeader: boolean): void {
  const isRuled = usual === '|' || usual === '\t';
  const keepsAll =
    hasSeparator(row.plain, usual) && (isRuled || (isUnderHeader && !/\s(?:#|\/\/) /.test(row.plain)));
  const text = keepsAll ? row.plain : withoutRemark(row.plain);
  row.separator = hasSeparator(text, usual) ? usual : separatorOf(text);
  const record = isUnderHeader ? text : withoutTrailingWords(text, row.separator);
  row.cells = splitAt(record.replace(/[;；。]$/, ''), row.separator);
  // Trimming the line took away its empty first cells.
  if (isUnderHeader && usual === '\t' && row.text.startsWith('\t')) row.cells.unshift('');
}

/** The header's own rows, and those that are laid out some other way. */
function takeHeaded(
  rows: Row[],
  { row: top, names }: Header,
  separator: string,
  remarks: Remarks,
): [Table[], Row[]] {
  const [own, others]: [PlainRow[], Row[]] = [[], []];
  let isInOwnTable = true;
  for (const row of rows) {
    const isAlike = isBare(row) && (separator === SPACE || hasSeparator(row.plain, separator));
    if (isBare(row) && row.line < top.line && (isAlike || top.line < MOST_TITLE_LINES))
      remarks.skip(row, 'above-header');
    else if (!isAlike) others.push(row);
    else if (row.plain === top.plain || (own.length > 0 && startsAnotherTable(row, separator))) {
      isInOwnTable = row.plain === top.plain;
      remarks.skip(row, 'header');
    } else if (isInOwnTable) own.push(row);
    else remarks.skip(row, 'other-layout');
  }
  if (top.text.startsWith('\t') && separator === '\t') names.unshift('');
  for (const row of own) split(row, separator, true);
  return [isNonEmpty(own) ? [openInputColumn({ rows: own, header: names })] : [], others];
}

function layoutKey(row: Row): string {
  const kind =
    row.form === 'json' || row.names.size === 0
      ? ''
      : row.form === 'plain'
        ? 'wrapped'
        : row.names.keys().next().value;
  const type = /^[-+][IUD]$/.test(row.type) ? '+I' : row.type;
  return [row.form, row.label, type, kind, row.separator, row.cells.length].join('\n');
}

export function tablesOf(rows: Row[], options: ImportOptions, remarks: Remarks): Table[] {
  const separator = usualSeparator(rows.filter(isPlain));
  const header = findHeader(rows.filter(isBare), separator);
  const [headed, others] = header ? takeHeaded(rows, header, separator, remarks) : [[], rows];

  for (const row of others) if (isPlain(row)) split(row, separator, false);
  const tables = [...headed, ...groupRows(others, layoutKey)].flatMap(byEpochPosition);
  for (const table of tables) {
    const totals = takeTotals(table);
    if (totals) remarks.skip(totals, 'totals');
    joinTimes(table, options, remarks);
  }
  return tables;
}
