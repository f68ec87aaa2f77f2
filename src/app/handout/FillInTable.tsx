import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import type { SheetTable } from './sheet';

const isLong = (cell: string | undefined): boolean => cell !== undefined && cell.length > 12;

/** Answers that are not shown are left out of the page, not hidden. */
export function FillInTable({
  columns,
  total,
  withAnswers,
}: SheetTable & { withAnswers: boolean }): ReactElement {
  const words = useMessages('handout');
  const rows = columns[0]?.cells.map((_, row) => row) ?? [];
  const blanks = withAnswers ? 0 : columns.filter(({ isAnswer }) => isAnswer).length;
  const blankWidth = blanks > 0 ? `${100 / Math.max(4, blanks)}%` : undefined;
  return (
    <>
      <table className="w-full text-left tabular-nums **:[td,th]:border **:[td,th]:border-edge/60 **:[td,th]:px-1 sm:**:[td,th]:px-2">
        <thead className="bg-page text-[13px]">
          <tr>
            {columns.map(({ title, isAnswer }) => (
              <th
                key={title}
                scope="col"
                style={isAnswer ? { width: blankWidth } : undefined}
                className="py-1 font-semibold"
              >
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row} className={`break-inside-avoid ${withAnswers ? 'h-7' : 'h-8'}`}>
              {columns.map(({ title, cells, isAnswer }) => (
                <td
                  key={title}
                  className={`${isLong(cells[row]) ? 'wrap-anywhere' : ''} ${isAnswer ? 'font-semibold' : ''}`}
                >
                  {(withAnswers || !isAnswer) && cells[row]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {total > rows.length && <p className="mt-1 text-muted">{words.leftOut(rows.length, total)}</p>}
    </>
  );
}
