import {
  generatorDescriptor,
  isNonEmpty,
  MINUTE,
  type FieldPath,
  type NonEmpty,
  type Scenario,
  type ScenarioEvent,
  type Source,
  type Window,
} from '../scenario';
import { setPacing } from '../scenario/edit/arrivals';
import type { Code } from './code/findings';
import { orderByArrival, placeEvents } from './events/place';
import type { Entry, TableReader } from './events/read-table';
import { displayFor, suggestDelay, suggestSize } from './events/suggest';
import { ROLES, type ImportOptions } from './options';
import type { Note, Reading, Remarks } from './report';

const PREVIEW_ROWS = 5;

function pacingFor(entries: Entry[], wanted: ImportOptions['pacing']): Reading['pacing'] {
  const isRecorded = entries[0]?.arrival !== undefined;
  if (wanted && (wanted !== 'recorded' || isRecorded)) return wanted;
  // Records that are written into the code reach the job all at once.
  return isRecorded ? 'recorded' : entries[0]?.row.inCode ? 'pasted' : 'typed';
}

function previewOf(entries: Entry[], events: ScenarioEvent[]): Reading['preview'] {
  return entries.slice(0, PREVIEW_ROWS).flatMap(({ row }, index) => {
    const event = events[index];
    return event ? { line: row.line, event } : [];
  });
}

/** Where the code gives no window or no watermarks, the data suggests them. */
function suggestWindows(
  events: ScenarioEvent[],
  sources: Source[],
  code: Code | undefined,
  remarks: Remarks,
): NonEmpty<Window> {
  const size = suggestSize(events);
  const announce = (note: Note, path: FieldPath, value: number): unknown =>
    events.length > 0 ? remarks.notes.push(note) : code?.report.defaults.unshift({ path, value });
  if (!code?.windows.length) announce({ code: 'suggested-window', size }, ['windows', 0, 'size'], size);
  if (!code?.hasWatermarks) {
    const delay = suggestDelay(events, size);
    for (const { watermarks } of sources) {
      if (watermarks.generator === 'bounded' || watermarks.generator === 'sql') watermarks.delay ??= delay;
    }
    announce({ code: 'suggested-delay', delay }, ['sources', 0, 'watermarks', 'delay'], delay);
  }
  return code && isNonEmpty(code.windows) ? code.windows : [{ kind: 'tumbling', size }];
}

/** Puts the code's job and the events together. Either may be missing. */
export function assemble(
  read: Entry[],
  reader: TableReader | undefined,
  code: Code | undefined,
  options: ImportOptions,
  remarks: Remarks,
): { scenario: Scenario; reading?: Reading } {
  const sources: NonEmpty<Source> =
    code && isNonEmpty(code.sources) ? code.sources : [{ watermarks: { generator: 'bounded' } }];
  // A watermark that follows the wall clock makes sense only if events arrive about when they happen.
  if (generatorDescriptor(sources[0].watermarks.generator).followsClock && !reader?.roles.arrival) {
    for (const entry of read) entry.arrival = Math.max(0, entry.ts);
  }
  const entries = orderByArrival(read, remarks);
  const pacing = pacingFor(entries, options.pacing);
  const events = placeEvents(entries, sources, pacing, remarks);
  for (const event of events) if (code?.poisonKeys.includes(event.key ?? '')) event.poison = true;
  const windows = suggestWindows(events, sources, code, remarks);
  if (!reader || !isNonEmpty(entries))
    return { scenario: { version: 1, ...code?.settings, sources, windows, events } };

  for (const ambiguity of reader.ambiguities) remarks.noteAmbiguity(ambiguity);
  const firstOfMain = entries.find((entry) => entry.reader === reader) ?? entries[0];
  const display = displayFor(firstOfMain, options, remarks);
  const firstArrival = events[0]?.at;
  const start =
    firstArrival && firstArrival > MINUTE ? { start: Math.floor((firstArrival - 1) / 1000) * 1000 } : {};
  const scenario: Scenario = { version: 1, ...code?.settings, ...start, display, sources, windows, events };
  return {
    scenario: pacing === 'pasted' ? setPacing(scenario, pacing) : scenario,
    reading: {
      columns: reader.columns.map(({ id, name, example }) => ({ id, name, example })),
      roles: Object.fromEntries(ROLES.map((role) => [role, reader.roles[role]?.id])),
      unit: reader.times.unit,
      zone: display.zone,
      dateOrder: reader.times.dateOrder,
      pacing,
      preview: previewOf(entries, events),
    },
  };
}
