import { LIMITS } from '../../scenario';
import { pastLimit } from '../fault';
import type { Remarks } from '../report';
import { Lines } from '../text/lines';
import { clutterReason, unwrap, withoutRemark } from './clutter';
import { readConsoleConsumer, readKcatBlock, readPrefixed } from './envelopes';
import { contentOfJson, recordsIn } from './json';
import { readJsonSpan } from './json-span';
import { readPrinted } from './printed';
import { plainContent, type Content, type Row } from './row';
import { splitRecords } from './several';

const JSON_START = /^(?:\{\s*(?:"|$)|\[\s*(?:[{[]|$))/;
const OPEN_QUOTE = /(?:^|[,;\t] ?)"[^"]*(?:""[^"]*)*$/;
const MOST_LINES_IN_CELL = 20;
/** Output and clutter may outnumber the events, but not without end. */
const MOST_LINES = 3 * LIMITS.events;

type Place = Pick<Row, 'line' | 'text' | 'commented' | 'inCode'>;

/** Takes the input apart into rows, a line or a multi-line record at a time. */
export class Scanner {
  readonly rows: Row[] = [];
  private readonly layouts = new Map<string, Map<string, number>>();
  private readonly remarks: Remarks;
  private rowsWithDigits = 0;

  constructor(remarks: Remarks) {
    this.remarks = remarks;
  }

  scan(source: string, isCode: (line: number) => boolean, onProgress?: (fraction: number) => void): void {
    const lines = new Lines(source);
    const isOnlyLine = !source.trim().includes('\n');
    for (let text = lines.next(); text !== undefined; text = lines.next()) {
      if (lines.number % 8192 === 0) onProgress?.(lines.offset / source.length);
      if (text.trim() === '' || isCode(lines.number)) continue;
      if (this.rows.length + this.remarks.skipped.length > MOST_LINES) throw pastLimit('events');
      this.scanLine(text, lines, isOnlyLine);
    }
  }

  add({ line, text, commented, inCode }: Place, content: Content): void {
    const { form, fields, plain, cells = [], label = '', type = '' } = content;
    if (label === '' && /\d/.test(text) && ++this.rowsWithDigits > LIMITS.events + 1000)
      throw pastLimit('events');
    const layout = fields.map(([name]) => name).join('\n');
    const names = this.layouts.get(layout) ?? new Map(fields.map(([name], index) => [name, index]));
    this.layouts.set(layout, names);
    const named = fields.map(([, cell]) => cell);
    this.rows.push({
      line,
      text,
      commented,
      inCode,
      form,
      label,
      type,
      names,
      named,
      plain,
      separator: '',
      cells,
    });
  }

  private scanLine(written: string, lines: Lines, isOnlyLine: boolean): void {
    const { text, commented } = unwrap(written);
    const place = { line: lines.number, text: written, commented };
    if (JSON_START.test(text)) return this.scanJson(text, place, lines);
    if (text.length > LIMITS.textLength) return this.remarks.skip(place, 'too-long');
    const clutter = text === '' ? 'divider' : clutterReason(text);
    if (clutter) return this.remarks.skip(place, clutter);

    const bare = withoutRemark(text);
    const several = splitRecords(text, isOnlyLine) ?? (bare === text ? undefined : splitRecords(bare, false));
    if (several) {
      if (several.rightToLeft) this.remarks.noteLine('right-to-left', place.line);
      for (const plain of several.records) this.add(place, plainContent(plain));
      return;
    }
    const content =
      readConsoleConsumer(text) ??
      lines.attempt(() => readKcatBlock(text, lines)) ??
      readPrefixed(text) ??
      readPrinted(bare);
    this.add(place, content ?? plainContent(lines.attempt(() => wholeQuotation(text, lines)) ?? text));
  }

  private scanJson(first: string, place: Place, lines: Lines): void {
    const isFirst = this.rows.length === 0;
    for (let text = first; JSON_START.test(text);) {
      const span = lines.attempt(() => readJsonSpan(text, lines));
      if (!span) return this.remarks.skip(place, text === '[' ? 'divider' : 'bad-json');
      const isLast = (): boolean =>
        !/\d/.test(span.rest + lines.source.slice(lines.offset, lines.offset + 200));
      const records = recordsIn(span.value, isFirst && isLast());
      if (records.length === 0) this.remarks.skip(place, 'empty-row');
      records.forEach((record, index) => {
        const isEntry = records.length === span.entryLines.length && record !== span.value;
        const line = (isEntry && span.entryLines[index]) || place.line;
        const isOwnLine = record === span.value && lines.number === place.line;
        this.add(isOwnLine ? place : { ...place, line, text: JSON.stringify(record) }, contentOfJson(record));
      });
      text = span.rest.replace(/^[\s,;]+/, '');
    }
  }
}

/** A quoted cell may hold line breaks. */
function wholeQuotation(first: string, lines: Lines): string | undefined {
  if (!first.includes('"') || first.split('"').length % 2 === 1 || !OPEN_QUOTE.test(first)) return undefined;
  let text = first;
  for (let count = 0; count < MOST_LINES_IN_CELL && text.length < LIMITS.textLength; count++) {
    const next = lines.next();
    if (next === undefined || next.length > LIMITS.textLength) return undefined;
    text += `\n${next}`;
    if (next.split('"').length % 2 === 0)
      return /^[^"]*(?:""[^"]*)*"(?:[,;\t]|$)/.test(next) ? text : undefined;
  }
  return undefined;
}
