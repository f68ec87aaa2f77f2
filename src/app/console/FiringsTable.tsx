import type { ReactElement } from 'react';
import { firingCountAt } from '../../analysis/cursor';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { useLab, useRun } from '../store/lab';
import { TailList } from '../ui/TailList';
import { FIRING_GRID, FiringRow } from './FiringRow';

const COLUMNS = ['window', 'key', 'result', 'members', 'watermark', 'timing'] as const;

export function FiringsTable(): ReactElement {
  const { console: words, panels } = useMessages(shellCatalogue);
  const { trace } = useRun();
  const count = useLab((lab) => firingCountAt(trace, lab.step));
  if (count === 0) return <p className="flex-1 px-4 py-2 text-muted">{words.noFirings}</p>;
  return (
    <TailList
      label={panels.firings}
      count={count}
      rowHeight={52}
      className="px-2 pb-2 text-[15px] tabular-nums"
    >
      {(from, to) => (
        <table className="block">
          <thead className="sticky top-0 block bg-surface">
            <tr className={`${FIRING_GRID} text-left text-[13px] text-muted *:nth-[3n]:text-right`}>
              {COLUMNS.map((column) => (
                <th key={column} scope="col" className="font-medium">
                  {words.columns[column]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody className="block">
            {trace.firings.slice(from, to).map((firing) => (
              <FiringRow key={firing.id} firing={firing} />
            ))}
          </tbody>
        </table>
      )}
    </TailList>
  );
}
