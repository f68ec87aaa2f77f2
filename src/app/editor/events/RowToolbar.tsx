import { ArrowDown, ArrowUp, Plus, Skull, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import type { ScenarioEvent } from '../../../scenario/types';
import { Button } from '../../ui/Button';
import { WHOLE } from '../fields/notations';
import { useTyping } from '../fields/use-typing';
import type { Place } from './EventTable';
import { addRow, goBy, moveRowBy, removeRow, togglePoison } from './row-actions';

interface RowToolbarProps {
  events: ScenarioEvent[];
  index: number;
  onPlace: (place: Place) => void;
}

/** What can be done to the current row. */
export function RowToolbar({ events, index, onPlace }: RowToolbarProps): ReactElement {
  const { events: words } = useMessages('editor');
  const event = events[index];
  const { input, fault } = useTyping(String(index + 1), WHOLE.read, (number) =>
    onPlace({ index: goBy(number - 1)(0) }),
  );
  const buttons = [
    { icon: ArrowUp, label: words.earlier, keys: 'Alt+↑', action: moveRowBy(-1), isOff: index === 0 },
    {
      icon: ArrowDown,
      label: words.later,
      keys: 'Alt+↓',
      action: moveRowBy(1),
      isOff: index === events.length - 1,
    },
    {
      icon: Skull,
      label: words.poison,
      action: togglePoison,
      isOff: event?.ts === undefined,
      pressed: event?.poison ?? false,
    },
    { icon: Trash2, label: words.remove, keys: 'Alt+Delete', action: removeRow },
  ];
  return (
    <div className="flex items-center gap-0.5">
      <Button
        icon={Plus}
        title="Ctrl+Enter"
        className="mr-auto"
        onClick={() => onPlace({ index: addRow(index), column: 'ts' })}
      >
        {words.add}
      </Button>
      {event && (
        <>
          <label className="mr-1 flex items-center gap-1.5 text-sm text-muted">
            {words.current}
            <input
              {...input}
              aria-invalid={Boolean(fault)}
              inputMode="numeric"
              style={{ width: `${String(events.length).length + 3}ch` }}
              className="field px-1 text-center tabular-nums"
            />
          </label>
          {buttons.map(({ icon, label, keys, action, isOff, pressed }) => (
            <Button
              key={label}
              look="quiet"
              icon={icon}
              label={label}
              title={keys ? `${label} (${keys})` : label}
              aria-disabled={isOff}
              aria-pressed={pressed}
              onClick={() => isOff || onPlace({ index: action(index) })}
            />
          ))}
        </>
      )}
    </div>
  );
}
