import { Fragment, use, useId, useState, type ReactElement } from 'react';
import { ExpandedContext } from './Section';
import { useProblem, type SettingProps } from './binding';

/** Where a long name from Flink's API may break. */
const NAME_JOINTS = /(?<=[a-z])(?=[A-Z.])/;

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

interface RowProps extends Omit<SettingProps<unknown>, 'onChange'> {
  /** What is wrong with text that never reached the draft. */
  fault?: string;
  /** The control takes a line of its own. */
  wide?: boolean;
  children: (control: ControlProps) => ReactElement;
}

/** A setting's name, hint, control and problem. */
export function Row({
  label,
  hint,
  rare,
  path,
  value,
  fault,
  wide,
  children,
}: RowProps): ReactElement | null {
  const id = useId();
  const problem = useProblem(path);
  const error = fault ?? problem;
  const expanded = use(ExpandedContext);
  // Once shown it stays, so that a field does not vanish when the user empties it.
  const [wasSet, setWasSet] = useState(false);
  if (!wasSet && (value !== undefined || error)) setWasSet(true);
  if (rare && !expanded && !wasSet) return null;

  return (
    <div
      className={`grid items-center gap-x-3 py-1 ${wide ? 'gap-y-1' : 'grid-cols-[minmax(0,1fr)_11.25rem]'}`}
    >
      <div className="leading-tight">
        <label htmlFor={id} className="text-[15px]">
          {label}
        </label>
        <div id={`${id}-hint`} className="text-[13px] wrap-anywhere text-muted">
          {hint?.split(NAME_JOINTS).map((part, index) => (
            <Fragment key={index}>
              {part}
              <wbr />
            </Fragment>
          ))}
        </div>
      </div>
      {children({
        id,
        'aria-invalid': Boolean(error),
        'aria-describedby': error ? `${id}-error` : `${id}-hint`,
      })}
      {error && (
        <p id={`${id}-error`} role="alert" className="col-span-full pt-1 text-sm wrap-anywhere text-dropped">
          {error}
        </p>
      )}
    </div>
  );
}
