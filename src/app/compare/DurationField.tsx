import { useId, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { LIMITS } from '../../scenario/limits';
import type { Duration } from '../../scenario/time';
import { DURATION, type Reading } from '../editor/fields/notations';
import { useTyping } from '../editor/fields/use-typing';

interface DurationFieldProps {
  label: string;
  value: Duration;
  differs: boolean;
  readOnly: boolean;
  onChange: (value: Duration) => void;
}

function readWait(text: string): Reading<Duration> {
  const reading = DURATION.read(text);
  return reading.fault || (reading.value >= 0 && reading.value <= LIMITS.duration)
    ? reading
    : { fault: 'not-a-duration' };
}

export function DurationField({
  label,
  value,
  differs,
  readOnly,
  onChange,
}: DurationFieldProps): ReactElement {
  const { faults } = useMessages('editor');
  const { input, fault } = useTyping(DURATION.write(value), readWait, onChange);
  const faultId = useId();
  return (
    <>
      <label className="flex items-center gap-1.5 text-muted">
        {label}
        <input
          {...input}
          readOnly={readOnly}
          autoComplete="off"
          aria-invalid={fault !== undefined}
          aria-describedby={fault && faultId}
          data-differs={differs}
          className={`field min-h-8 w-21 py-0 ${differs ? 'border-late bg-late-soft font-semibold' : ''}`}
        />
      </label>
      {fault && (
        <p id={faultId} role="alert" className="order-last w-full text-sm text-dropped">
          {faults[fault]}
        </p>
      )}
    </>
  );
}
