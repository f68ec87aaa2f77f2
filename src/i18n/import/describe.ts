import type { LimitName } from '../../scenario/limits';
import type { FieldPath, Problem } from '../../scenario/problem';
import type { Scenario } from '../../scenario/types';
import { describeProblem } from '../problems/describe';
import type { ProblemMessages } from '../problems/en';
import { humanDuration, settingNumber } from '../time-format';
import type { ImportMessages } from './en';

/** What there are words for. The readers' reports must fit these types wherever they are described. */
type Named<Group extends keyof ImportMessages> = keyof ImportMessages[Group];
type Column = { id: string; name?: string; example: string };
type Skipped = { line: number; reason: Named<'skipReasons'>; text: string };
type Note =
  | { code: Named<'lineNotes'>; line: number; count: number }
  | { code: 'chunks-kept' | 'seconds-as-milliseconds' }
  | { code: 'empty-partitions'; partitions: number[] }
  | { code: 'suggested-window'; size: number }
  | { code: 'suggested-delay'; delay: number };
type Fault =
  | { code: 'empty' }
  | { code: 'not-text'; kind: keyof ImportMessages['faults']['notText'] }
  | { code: 'unknown-encoding' | 'unknown-zone'; found: string }
  | { code: 'no-such-column'; role: Named<'options'>; found: string; columns: string[] }
  | { code: 'no-events'; skipped: Skipped[] }
  | { code: 'no-time-column'; line: number; columns: string[] }
  | { code: 'over-limit'; limit: LimitName; line?: number }
  | { code: 'invalid-scenario'; problems: readonly Problem[] };

function wordFor(words: Record<string, string>, name: string): string {
  return (Object.hasOwn(words, name) ? words[name] : undefined) ?? name;
}

export function describeSummary({ events }: Scenario, words: ImportMessages): string {
  return words.summary(events.length, new Set(events.map(({ key = '' }) => key)).size);
}

export function columnName(
  id: string | undefined,
  columns: readonly Column[],
  words: ImportMessages,
): string {
  const column = columns.find((each) => each.id === id);
  return column ? (column.name ?? words.column(column.id)) : words.noColumn;
}

export function choiceName(
  option: Named<'options'>,
  choice: string,
  columns: readonly Column[],
  words: ImportMessages,
): string {
  if (option !== 'time' && option !== 'key') return wordFor(words.choices, choice);
  const example = columns.find(({ id }) => id === choice)?.example;
  return columnName(choice, columns, words) + (example ? ` (${example})` : '');
}

export function describeNote(note: Note, words: ImportMessages): string {
  switch (note.code) {
    case 'chunks-kept':
    case 'seconds-as-milliseconds':
      return words.notes[note.code];
    case 'empty-partitions':
      return words.notes.emptyPartitions(note.partitions);
    case 'suggested-window':
      return words.notes.suggestedWindow(humanDuration(note.size));
    case 'suggested-delay':
      return words.notes.suggestedDelay(humanDuration(note.delay));
    default:
      return words.lineNotes[note.code](note.line, note.count);
  }
}

export function describeSkipped({ line, reason, text }: Skipped, words: ImportMessages): string {
  return words.atLine(line, words.labelled(words.skipReasons[reason], text));
}

/** A setting from the code as its label and its value. */
export function describeSetting(
  { path, value }: { path: FieldPath; value: string | number | boolean },
  words: ImportMessages,
): [string, string] {
  const names = path.filter((part) => typeof part === 'string');
  const label = wordFor(words.settings, names.slice(-2).join('.'));
  const isUsersText = path[0] === 'columns' || path[0] === 'poison';
  const written = typeof value === 'number' ? settingNumber(String(path.at(-1)), value) : String(value);
  const text = isUsersText ? written : wordFor(words.values, written);
  return [path[1] === 1 ? words.second(label) : label, text];
}

/** The cause first, then any lines that show it. */
export function describeFault(fault: Fault, words: ImportMessages, problems: ProblemMessages): string[] {
  switch (fault.code) {
    case 'empty':
      return [words.faults.empty];
    case 'not-text':
      return [words.faults.notText[fault.kind]];
    case 'unknown-encoding':
      return [words.faults.unknownEncoding(fault.found)];
    case 'unknown-zone':
      return [words.faults.unknownZone(fault.found)];
    case 'no-such-column':
      return [words.faults.noSuchColumn(words.options[fault.role], fault.found, words.list(fault.columns))];
    case 'no-events':
      return [words.faults.noEvents, ...fault.skipped.map((skipped) => describeSkipped(skipped, words))];
    case 'no-time-column':
      return [words.faults.noTimeColumn(fault.line, words.list(fault.columns))];
    case 'over-limit': {
      const cause = problems.cause(fault);
      return [fault.line === undefined ? cause : words.atLine(fault.line, cause)];
    }
    case 'invalid-scenario':
      return [
        problems.links.invalid.title,
        ...fault.problems.map((problem) => describeProblem(problem, problems)),
      ];
  }
}
