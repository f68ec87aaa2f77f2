import type { FieldPath, Scenario, Source, Window } from '../../scenario';
import type { Role } from '../options';
import type { Content } from '../rows/row';
import type { Unit } from '../time/units';

export interface CodePlace {
  line: number;
  text: string;
}

/** One setting that the code gave. `path` is the scenario's field, `columns` and a role, `unit` or `poison`. */
export interface Recognised extends CodePlace {
  path: FieldPath;
  value: string | number | boolean;
}

export type UnreadReason =
  /** A value that is not a constant of the pasted code. */
  | 'unknown-value'
  | 'not-modelled'
  /** Taken as the nearest thing that is modelled. */
  | 'approximated'
  /** A window that is not part of the job we followed. */
  | 'unused'
  /** Flink, or the scenario format, would refuse it. */
  | 'invalid';

export interface CodeReport {
  recognised: Recognised[];
  unread: (CodePlace & { reason: UnreadReason })[];
  /** The main settings of which the code says nothing, with the value that they keep. */
  defaults: Pick<Recognised, 'path' | 'value'>[];
}

/** Where the code finds a column: under a name, or at a position (from 0) in the split line. */
export interface ColumnHint {
  name?: string;
  index?: number;
}

/** A role is `null` where the code uses no column for it. */
export interface ColumnHints extends Partial<Record<Role, ColumnHint | null>> {
  names?: (string | undefined)[];
  unit?: Unit;
  /** The whole way from the input to the timestamp was seen, so the unit is no guess. */
  isUnitTraced?: boolean;
}

/** An event that is written into the code. */
export interface CodeRecord extends CodePlace {
  content: Content;
}

export interface Code {
  settings: Pick<Scenario, 'api' | 'flink' | 'checkpoints' | 'restart'>;
  sources: Source[];
  /** Empty if the code has none. */
  windows: Window[];
  hasWatermarks: boolean;
  hints: ColumnHints;
  /** The job throws on records with these keys. */
  poisonKeys: string[];
  records: CodeRecord[];
  /** The lines that are code, and so no events. */
  lines: Set<number>;
  report: CodeReport;
}
