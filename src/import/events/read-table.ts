import { LIMITS } from '../../scenario';
import type { ColumnHints } from '../code/findings';
import { assignRoles, type RoleAssignment } from '../columns/roles';
import { pastLimit } from '../fault';
import type { ImportOptions } from '../options';
import type { Remarks, SkipReason } from '../report';
import { cellOf, ENVELOPE, type Row, type Table } from '../rows/row';
import { plainNumber } from '../text/number';
import { readSpelling } from '../time/spelling';
import { epochUnit, LEAST_EPOCH } from '../time/units';
import { createTimeReader, decimalMarkFor, likelyUnits, numbersIn, type TimeReader } from './read-times';

/** An event, and the row that it came from. */
export interface Entry {
  row: Row;
  reader: TableReader;
  ts: number;
  key?: string;
  value?: number;
  partition?: string;
  source?: number;
  arrival?: number;
}

export interface TableReader extends RoleAssignment {
  times: TimeReader;
  read(row: Row): Entry | SkipReason;
}

export function partitionColumnOf(entries: Entry[]): string | undefined {
  return entries.find((entry) => entry.partition !== undefined)?.reader.roles.partition?.id;
}

const RETRACTION = /^-[UD]$/;

/** Nothing if the table has no column that could be its time. */
export function createTableReader(
  table: Table,
  hints: ColumnHints,
  options: ImportOptions,
  remarks: Remarks,
): TableReader | undefined {
  const assignment = assignRoles(table, hints, options);
  if (!assignment) return undefined;
  const { time, key, value, partition, arrival, source } = assignment.roles;
  const { rows, header } = table;
  const decimal = decimalMarkFor(rows, value ? [time.id, value.id] : [time.id], options, remarks);
  const numbers = numbersIn(time, { decimal, dateOrder: 'day-first' });
  const units = likelyUnits(time, numbers);
  // What a job printed may already have been multiplied, so the code's unit is for its input alone.
  const isInput = rows[0].label === '' && !time.isEnvelope;
  const codeUnit = isInput && (units.length > 1 || hints.isUnitTraced) ? hints.unit : undefined;
  const times = createTimeReader(
    rows,
    time,
    { ...options, decimal, unit: options.unit ?? codeUnit },
    remarks,
  );
  const likeliest = units.length > 1 && hints.isUnitTraced ? [] : [units[0]];
  const choices = codeUnit ? [...new Set([codeUnit, ...likeliest])] : units;
  if (times.unit && choices.length > 1) {
    assignment.ambiguities.push({
      option: 'unit',
      chosen: times.unit,
      choices,
      line: rows[0].line,
      example: time.example,
    });
    if (times.unit === 'ms' && codeUnit === 'ms' && units.join() === 's')
      remarks.notes.push({ code: 'seconds-as-milliseconds' });
  }
  const isSmall = (column: typeof time): boolean =>
    column.plainlyTime < 0.5 && !/^at$/i.test(column.name ?? '');
  const arrivalUnit =
    arrival && (arrival === time || (isSmall(arrival) && isSmall(time))) ? times.unit : undefined;
  const arrivals =
    arrival && createTimeReader(rows, arrival, { ...options, decimal, unit: arrivalUnit }, remarks);

  function readTime(row: Row): number | SkipReason {
    const cell = cellOf(row, time.id);
    const spelling = cell === undefined ? undefined : readSpelling(cell, times.conventions);
    if (!spelling) return /\d/.test(cell ?? '') ? 'bad-time' : 'no-time';
    if (spelling.kind === 'end-of-time') return 'end-of-time';
    const isEpoch = spelling.kind === 'number' && Number(spelling.digits) >= LEAST_EPOCH;
    const isForeign =
      spelling.kind === 'number'
        ? times.kind === 'date' && !isEpoch
        : spelling.kind === 'time-of-day' && times.kind !== spelling.kind;
    // A table made by hand may spell an epoch out in a second row, with no key.
    if (spelling.kind === 'date' && times.kind === 'number' && !cellOf(row, key?.id)) return 'other-layout';
    const ts = times.timeOf(spelling, row.line);
    if (isForeign || !(Math.abs(ts) <= LIMITS.time)) return 'bad-time';
    if (spelling.kind === 'number' && units.length === 1 && time.plainlyTime > 0.5) {
      if (!isEpoch || epochUnit(Number(spelling.digits)) !== units[0])
        remarks.noteLine('mixed-units', row.line);
      if (/\.\d{1,7}e/i.test(spelling.digits)) remarks.noteLine('rounded-time', row.line);
    }
    return ts;
  }

  function read(row: Row): Entry | SkipReason {
    if (RETRACTION.test(row.type || (row.cells[0] ?? ''))) return 'retraction';
    const ts = readTime(row);
    if (typeof ts === 'string') return ts;
    if (header && row.cells.length > header.length && row.separator !== ' ') return 'too-many-cells';
    const entry: Entry = {
      row,
      reader,
      ts,
      key: cellOf(row, key?.id),
      partition: cellOf(row, partition?.id),
    };
    if (entry.partition?.startsWith('-')) return 'bad-partition';
    if (partition?.id === ENVELOPE.subtask && entry.partition)
      entry.partition = String(Math.max(0, Number(entry.partition) - 1));
    if ((entry.key?.length ?? 0) > LIMITS.keyLength) throw pastLimit('keyLength', row.line);
    if (row.separator === '|' && entry.key?.endsWith('...')) remarks.noteLine('cut-key', row.line);
    if (source) entry.source = cellOf(row, source.id) === '1' ? 1 : 0;
    if (value) {
      const number = Number(
        plainNumber(cellOf(row, value.id) ?? '', row.form === 'json' ? 'point' : decimal),
      );
      if (Math.abs(number) <= LIMITS.value) entry.value = number + 0;
      else remarks.noteLine('no-value', row.line);
    }
    if (arrivals) {
      const spelling = readSpelling(cellOf(row, arrival.id) ?? '', arrivals.conventions);
      const at = spelling ? arrivals.timeOf(spelling, row.line) : NaN;
      if (at >= 0 && at <= LIMITS.time / 2) entry.arrival = at;
      else remarks.noteLine('no-arrival', row.line);
    }
    return entry;
  }

  const reader = { ...assignment, times, read };
  return reader;
}
