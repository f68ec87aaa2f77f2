import { useId, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { changeScenario } from '../../edits/edit';
import { readField, type Notation } from '../fields/notations';
import { useProblem } from '../fields/binding';
import { useTyping } from '../fields/use-typing';
import { setCell, type CellValue, type Column } from './columns';

interface EventCellProps {
  index: number;
  column: Column;
  value: CellValue | undefined;
  /** What holds while the cell is empty. */
  unset: CellValue | undefined;
  notation: Notation<CellValue>;
  isCurrent: boolean;
}

export function EventCell({
  index,
  column,
  value,
  unset,
  notation,
  isCurrent,
}: EventCellProps): ReactElement {
  const words = useMessages('editor');
  const errorId = useId();
  const write = (shown: CellValue | undefined): string => (shown === undefined ? '' : notation.write(shown));
  const { input, fault } = useTyping(
    write(value),
    (text) => readField(notation, text),
    (next) =>
      void changeScenario((scenario) => setCell(scenario, index, column, next), {
        gesture: `event ${index} ${column}`,
      }),
  );
  const problem = useProblem(['events', index, column]);
  const error = fault ? words.faults[fault] : problem;
  return (
    <div role="gridcell" className="min-w-0">
      <input
        {...input}
        data-column={column}
        aria-label={words.events.cell(words.events.columns[column], index + 1)}
        aria-invalid={Boolean(error)}
        aria-describedby={error && isCurrent ? errorId : undefined}
        placeholder={write(unset)}
        tabIndex={isCurrent ? 0 : -1}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        className="h-8 w-full rounded-md px-1.5 font-mono text-sm text-ellipsis -outline-offset-2 placeholder:text-muted focus:bg-surface aria-invalid:bg-dropped-soft aria-invalid:underline aria-invalid:decoration-dropped aria-invalid:decoration-wavy"
      />
      {error && isCurrent && (
        <p
          id={errorId}
          role="alert"
          className="pointer-events-none absolute top-full left-2 z-10 max-w-80 rounded-lg border border-dropped bg-dropped-soft px-2 py-1 text-sm text-dropped"
        >
          {error}
        </p>
      )}
    </div>
  );
}
