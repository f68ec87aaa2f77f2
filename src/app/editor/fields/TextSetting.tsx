import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../../../i18n/react';
import type { SettingProps } from './binding';
import { isBareNumber, readField, type Notation } from './notations';
import { Row } from './Row';
import { useTyping } from './use-typing';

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
