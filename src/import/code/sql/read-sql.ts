import { isNonEmpty } from '../../../scenario';
import type { Option } from '../configuration';
import type { Draft } from '../draft';
import type { CodeRecord, ColumnHints } from '../findings';
import { blanked, Listing } from '../listing';
import { Program } from '../program';
import { recordAt } from '../records';
import { readSource, standInChain, type Parallelism } from '../source';
import { readQuery, readTableWindow, sqlWindowsIn } from './query';
import { readSqlSource, sourceTable, sqlHints } from './table';

/** The code with the strings of Java or Scala opened up, so that the SQL in them reads as one text. */
export function sqlView({ listing }: Program): Program {
  const opened = listing.text.replace(
    /'[^'"\n]{0,200}'|\\[nt]|"\s{0,200}\+\s{0,200}"|\\?"|\|(?<=^[ \t]{0,80}\|)/gm,
    (token) => (token[0] === "'" ? token : blanked(token)),
  );
  return new Program(new Listing(listing.written, listing.placeOf(0).line, opened));
}

function insertedRecords(sql: Program): CodeRecord[] {
  const { listing } = sql;
  const records: CodeRecord[] = [];
  for (const match of listing.bare.matchAll(/\bVALUES\s*(?=\()/gi)) {
    for (let open: number | undefined = match.index + match[0].length; open !== undefined;) {
      const { to } = listing.inside(open);
      const record = recordAt(sql, { from: open, to: to + 1 });
      if (record) records.push(record);
      const gap: string | undefined = /^\)\s*,\s*\(/.exec(listing.bare.slice(to, to + 200))?.[0];
      open = gap === undefined ? undefined : to + gap.length - 1;
    }
  }
  return records;
}

/** A table made from a DataStream keeps its watermarks. SQL's own subtract no extra millisecond. */
function adoptStreamWatermarks(program: Program, job: Parallelism | undefined, draft: Draft): void {
  const chain = standInChain(program);
  const path = ['sources', 0, 'watermarks'];
  readSource(program, chain, 0, job, draft);
  const generator = draft.get(...path, 'generator');
  if (generator === undefined) return;
  const { at } = chain.at(-1)!;
  draft.set([...path, 'generator'], 'sql', at);
  draft.set(
    [...path, 'delay'],
    Number(draft.get(...path, 'delay') ?? 0) + (/^(?:bounded|monotonous)$/.test(String(generator)) ? 1 : 0),
    at,
  );
  draft.leave('approximated', at);
}

/** Reads a SQL or Table API job. Gives nothing if the code is not one. */
export function readSql(
  program: Program,
  sql: Program,
  options: Option[],
  job: Parallelism | undefined,
  draft: Draft,
): { hints: ColumnHints; records: CodeRecord[] } | undefined {
  const windows = sqlWindowsIn(sql);
  const declared = sql.listing.find(/WATERMARK\s+FOR\s/i);
  const hasStreamWindow = program.listing.find(/TimeWindows\.|SessionWindows\.|\.timeWindow/);
  if (windows.length === 0 && !readTableWindow(program, draft)) {
    if (!declared || hasStreamWindow) return undefined;
    draft.set(['api'], 'sql-tvf', declared.index);
  }
  const query = isNonEmpty(windows) ? readQuery(sql, windows, job, draft) : {};
  const table = sourceTable(sql, query.table);
  const time = readSqlSource(sql, table, options, job, draft);
  if (time === undefined) adoptStreamWatermarks(program, job, draft);
  if (
    isNonEmpty(windows) &&
    !draft.has('sources', 0, 'watermarks', 'generator') &&
    draft.get('windows', 0, 'time') === 'processing'
  ) {
    draft.set(['sources', 0, 'watermarks', 'generator'], 'none', windows[0].at);
  }
  return {
    hints: sqlHints(table, { ...query, time: time ?? query.time }, draft),
    records: insertedRecords(sql),
  };
}
