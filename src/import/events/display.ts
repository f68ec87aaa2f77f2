import { DAY, HOUR } from '../../scenario/duration';
import type { Display } from '../../scenario/types';
import type { ImportOptions } from '../options';
import type { Remarks } from '../report';
import { cellOf } from '../rows/row';
import { anySpelling } from '../time/spelling';
import { QUARTER_HOUR, zoneAt } from '../time/zone';
import type { Entry } from './read-table';

const EPOCH_LIKE = 1e11;

/** The zone that the row gives away: an offset in its time, or the same moment written twice. */
function zoneShownBy({ row, reader, ts }: Entry): string | undefined {
  const own = anySpelling(cellOf(row, reader.roles.time.id) ?? '');
  if (own?.kind === 'date') return own.offset === undefined ? undefined : zoneAt(own.offset);
  for (const spelling of [own, ...[...row.cells, ...row.named].map(anySpelling)]) {
    const wallClock =
      spelling?.kind === 'date' ? spelling.time : spelling?.kind === 'number' ? spelling.beside : undefined;
    if (wallClock === undefined) continue;
    const offset = Math.round((wallClock - ts) / QUARTER_HOUR) * QUARTER_HOUR + 0;
    if (Math.abs(wallClock - ts - offset) < 1000 && zoneAt(offset)) return zoneAt(offset);
  }
  return undefined;
}

/** Times are to read as they were written. */
export function displayFor(first: Entry, options: ImportOptions, remarks: Remarks): Display {
  const { kind, unit } = first.reader.times;
  if (kind === 'time-of-day') return { time: 'clock' };
  if (kind !== 'date' && Math.abs(first.ts) < EPOCH_LIKE)
    return { time: unit === 's' || kind === 'length' ? 'seconds' : 'ms' };
  const zone = options.zone ?? zoneShownBy(first) ?? 'UTC';
  const example = cellOf(first.row, first.reader.roles.time.id) ?? '';
  const written = anySpelling(example);
  // `1970-01-01 08:00:04` is how a machine in China prints the time 4000.
  if (written?.kind === 'date' && written.offset === undefined && written.time >= 0 && written.time < DAY) {
    const printedIn = zoneAt(Math.floor(written.time / HOUR) * HOUR) ?? 'UTC';
    if (printedIn !== 'UTC')
      remarks.noteAmbiguity({
        option: 'zone',
        chosen: zone,
        choices: ['UTC', printedIn],
        line: first.row.line,
        example,
      });
  }
  return { time: 'clock', zone };
}
