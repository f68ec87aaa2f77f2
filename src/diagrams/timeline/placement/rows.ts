import { operatorOf, stepAt } from '../../../engine/trace/lookup';
import { NEVER, type RecordTrace, type Trace, type WindowTrace } from '../../../engine/trace/trace';

/** Up to this many keys always have a row each. */
export const FEW_KEYS = 8;
const BY_NAME = new Intl.Collator('en', { numeric: true });

export const TRAYS = ['side-output', 'dropped', 'lost'] as const;

/** One key's records and windows, the records of every key, or a tray. */
export interface Row {
  kind: 'key' | 'all' | (typeof TRAYS)[number];
  key: string;
  stage: number;
  /** When its first record lands. */
  firstStep: number;
  records: RecordTrace[];
  /** Each record's place on the axis, in a list that is quick to search. */
  places: number[];
  windows: WindowTrace[];
}

export interface StageRows {
  /** In order of first appearance, or by name if they are many. */
  keys: Map<string, Row>;
  all: Row;
  /** Only those that the run uses. */
  trays: Row[];
}

/** When a record lands in a row. */
export function landingStep(row: Row, record: RecordTrace): number {
  return row.kind === 'lost' ? record.lostStep : record.placedStep;
}

/** Where a record stands on its window's axis. */
export function placeOf(trace: Trace, record: RecordTrace): number {
  if (operatorOf(trace, record.stage).time === 'event') return record.ts;
  return (trace.steps[record.placedStep] ?? stepAt(trace, record.readStep)).at;
}

export function stageRows(trace: Trace, stage: number): StageRows {
  const newRow = (kind: Row['kind'], key = ''): Row => ({
    kind,
    key,
    stage,
    firstStep: NEVER,
    records: [],
    places: [],
    windows: [],
  });
  const keys = new Map<string, Row>();
  const all = newRow('all');
  const trays = TRAYS.map((kind) => newRow(kind));
  const add = (row: Row, record: RecordTrace): void => {
    row.records.push(record);
    row.places.push(placeOf(trace, record));
    row.firstStep = Math.min(row.firstStep, landingStep(row, record));
  };
  for (const record of trace.records) {
    if (record.stage !== stage) continue;
    if (record.lostStep !== NEVER) add(trays[2]!, record);
    if (record.placedStep === NEVER || record.fate === 'poison') continue;
    const tray = trays.find((row) => row.kind === record.fate);
    if (!tray && !keys.has(record.key)) keys.set(record.key, newRow('key', record.key));
    add(tray ?? keys.get(record.key)!, record);
    if (!tray) add(all, record);
  }
  for (const window of trace.windows) {
    if (window.stage !== stage) continue;
    keys.get(window.key)?.windows.push(window);
    all.windows.push(window);
  }
  const listed =
    keys.size > FEW_KEYS ? new Map([...keys].toSorted(([a], [b]) => BY_NAME.compare(a, b))) : keys;
  return { keys: listed, all, trays: trays.filter((row) => row.records.length > 0) };
}
