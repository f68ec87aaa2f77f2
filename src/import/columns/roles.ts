import type { ColumnHints } from '../code/findings';
import { ImportError } from '../fault';
import { NO_COLUMN, ROLES, type ImportOptions, type Role } from '../options';
import type { Ambiguity } from '../report';
import type { Table } from '../rows/row';
import { excerpt } from '../text/fold';
import { GUESSERS, guessTime, type Guess, type Roles } from './guess';
import { wordsOf } from './names';
import { profilesOf, type Profile } from './profile';

/** The roles that are not left to a guess. `null` is a role that no column has. */
type FixedRoles = Partial<Record<Role, Profile | null>>;

export interface RoleAssignment {
  columns: Profile[];
  roles: Roles;
  ambiguities: Ambiguity[];
}

const squeezed = (name: string): string => wordsOf(name).replaceAll(' ', '');

/** The code's positions are those of its input, not of what it prints. */
const isInput = ({ rows: [row] }: Table): boolean => row.form === 'plain' || row.inCode === true;

function columnCalled(columns: Profile[], wanted: string): Profile | undefined {
  return (
    columns.find(({ id }) => id === wanted) ??
    columns.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase()) ??
    columns.find(({ name }) => name !== undefined && squeezed(name) === squeezed(wanted)) ??
    columns[Number(wanted) - 1]
  );
}

/** The columns that the code names, where the table has them. */
function fromCode(table: Table, columns: Profile[], hints: ColumnHints): FixedRoles {
  const found: FixedRoles = {};
  const named = columns.filter(({ name }) => name);
  const placed = isInput(table) ? columns : [];
  for (const role of ROLES) {
    const hint = hints[role];
    if (hint === null) found[role] = null;
    if (!hint) continue;
    const byName = hint.name ? columnCalled(named, hint.name) : undefined;
    const byPlace = placed.find(({ id }) => id === String((hint.index ?? NaN) + 1));
    const column = table.header ? (byName ?? byPlace) : (byPlace ?? byName);
    if (!column || column === found.time) continue;
    const fits = role === 'time' ? column.readable >= 0.5 : column.plainlyTime < 0.5 || byName === column;
    if (fits && (role !== 'value' || column.numeric >= 0.5)) found[role] = column;
  }
  return found;
}

function guessRoles(
  columns: Profile[],
  fixed: FixedRoles,
): { roles?: Roles; rivals: Partial<Record<Role, Profile[]>> } {
  const taken = new Set<Profile | null | undefined>(Object.values(fixed));
  const free = (): Profile[] => columns.filter((column) => !taken.has(column));
  const time: Guess = fixed.time ? { column: fixed.time } : guessTime(free());
  if (!time.column) return { rivals: {} };
  const roles: Roles = { time: time.column };
  const rivals: Partial<Record<Role, Profile[]>> = { time: time.rivals };
  taken.add(time.column);
  for (const [role] of GUESSERS) roles[role] = fixed[role] ?? undefined;
  for (const [role, guess] of GUESSERS) {
    if (fixed[role] !== undefined) continue;
    ({ column: roles[role], rivals: rivals[role] } = guess(free(), roles));
    taken.add(roles[role]);
  }
  return { roles, rivals };
}

/** The user's word comes first, then the code's, then what the cells look like. Nothing if no column is the time. */
export function assignRoles(
  table: Table,
  hints: ColumnHints,
  options: ImportOptions,
): RoleAssignment | undefined {
  const columns = profilesOf(table, isInput(table) ? hints.names : []);
  const fixed = fromCode(table, columns, hints);
  const { rivals } = guessRoles(columns, fixed);
  for (const role of ROLES) {
    const wanted = options[role];
    if (wanted === undefined) continue;
    const column = wanted === NO_COLUMN && role !== 'time' ? null : columnCalled(columns, wanted);
    if (column === undefined) {
      throw new ImportError({
        code: 'no-such-column',
        role,
        found: wanted,
        columns: columns.map(({ id, name }) => name ?? id),
      });
    }
    for (const other of ROLES) if (column && fixed[other] === column && !options[other]) delete fixed[other];
    fixed[role] = column;
  }
  const { roles } = guessRoles(columns, fixed);
  if (!roles) return undefined;
  const { line, text } = table.rows[0];
  const ambiguities = (['time', 'key'] as const).flatMap((option): Ambiguity[] => {
    const choices = (rivals[option] ?? []).slice(0, 6).map(({ id }) => id);
    return choices.length > 1
      ? [{ option, chosen: roles[option]?.id ?? NO_COLUMN, choices, line, example: excerpt(text.trim(), 60) }]
      : [];
  });
  return { columns, roles, ambiguities };
}
