import { Fragment, use, useId, useState, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/react';
import type { Duration } from '../../../scenario';
import { useProblem, type SettingProps } from './binding';
import { DURATION, isBareNumber, readField, WHOLE, type Notation } from './notations';
import { ExpandedContext } from './Section';
import { useTyping } from './use-typing';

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
function Row(props: RowProps): ReactElement | null {
  const { label, hint, rare, path, value, fault, wide, children } = props;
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

interface ChoiceSettingProps<T extends string> extends SettingProps<T> {
  names: Record<T, string>;
  /** Those of `names` that apply; all of them if left out. */
  options?: readonly T[];
  /** The default. */
  unset?: T;
}

export function ChoiceSetting<T extends string>(props: ChoiceSettingProps<T>): ReactElement {
  const { names, options = Object.keys(names) as T[], value, unset, onChange } = props;
  return (
    <Row {...props} value={value === unset ? undefined : value}>
      {(control) => (
        <select
          className="field w-full px-1.5"
          value={value ?? unset}
          onChange={(event) => onChange(event.target.value as T)}
          {...control}
        >
          {options.map((option) => (
            <option key={option} value={option}>
              {names[option]}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}

export function FlagSetting(props: SettingProps<boolean>): ReactElement {
  const { value = false, onChange } = props;
  return (
    <Row {...props} value={value || undefined}>
      {(control) => (
        <input
          type="checkbox"
          className="my-1.5 size-6 cursor-pointer accent-ink"
          checked={value}
          onChange={(event) => onChange(event.target.checked || undefined)}
          {...control}
        />
      )}
    </Row>
  );
}

interface TextSettingProps<T> extends SettingProps<T> {
  notation: Notation<T>;
  required?: boolean;
  /** What holds while the field is empty: the default, or words such as "off". */
  unset?: T | string;
  /** Lines of text, in a field as wide as the drawer. */
  lines?: number;
  /** What is wrong with the value, where the draft's problems do not say. */
  fault?: string;
  suggestions?: string;
  /** Goes beside the field. */
  children?: ReactNode;
}

export function TextSetting<T>(props: TextSettingProps<T>): ReactElement {
  const { notation, value, required, unset, lines, suggestions, onChange, children } = props;
  const words = useMessages('editor');
  const { input, fault } = useTyping(
    value === undefined ? '' : notation.write(value),
    (text) => readField(notation, text, required),
    (next) => onChange(next, true),
  );
  const common = {
    ...input,
    placeholder: unset === undefined || typeof unset === 'string' ? (unset as string) : notation.write(unset),
    className: 'field w-full min-w-0',
  };
  return (
    <Row {...props} fault={fault ? words.faults[fault] : props.fault} wide={lines !== undefined}>
      {(control) =>
        lines && lines > 1 ? (
          <textarea rows={lines} {...common} {...control} />
        ) : (
          <div className="relative flex gap-1">
            <input
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              list={suggestions}
              {...common}
              {...control}
            />
            {notation.bareUnit && isBareNumber(input.value) && (
              <span
                aria-hidden
                className="pointer-events-none absolute top-2 left-2.5 text-[15px] leading-5 whitespace-pre text-muted"
              >
                <span className="invisible">{input.value}</span> {notation.bareUnit}
              </span>
            )}
            {children}
          </div>
        )
      }
    </Row>
  );
}

export function DurationSetting(props: Omit<TextSettingProps<Duration>, 'notation'>): ReactElement {
  return <TextSetting {...props} notation={DURATION} />;
}

export function WholeSetting(props: Omit<TextSettingProps<number>, 'notation'>): ReactElement {
  return <TextSetting {...props} notation={WHOLE} />;
}
