import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { timeStyleOf } from '../../i18n/time-format';
import { TIME_STYLES } from '../../scenario';
import { chooseDisplay, closeDialog, THEMES, useLab } from '../store/lab';
import { chooseTheme, oneOf } from '../store/preferences';
import { Dialog } from '../ui/Dialog';

const zonesWith = (zone: string): string[] => [
  ...new Set([zone, 'UTC', ...Intl.supportedValuesOf('timeZone')]),
];

function row<Id extends string>(
  label: string,
  options: readonly Id[],
  value: Id,
  choose: (id: Id) => void,
  names?: Record<Id, string>,
): ReactElement {
  return (
    <label className="grid items-center gap-x-4 gap-y-1 sm:grid-cols-[10rem_1fr]">
      {label}
      <select
        className="field"
        value={value}
        onChange={({ target }) => choose(oneOf(options, target.value) ?? value)}
      >
        {options.map((id) => (
          <option key={id} value={id}>
            {names ? names[id] : id}
          </option>
        ))}
      </select>
    </label>
  );
}

export function SettingsDialog(): ReactElement {
  const { settings, menu } = useMessages('shell');
  const scenario = useLab((lab) => lab.run?.scenario);
  const display = useLab((lab) => lab.display);
  const theme = useLab((lab) => lab.theme);
  const style = display.time ?? (scenario && timeStyleOf(scenario));
  const zone = display.zone ?? scenario?.display?.zone ?? 'UTC';
  return (
    <Dialog title={menu.settings} onClose={closeDialog}>
      <div className="space-y-3">
        {style && row(settings.times, TIME_STYLES, style, (time) => chooseDisplay({ time }), settings.styles)}
        {style === 'clock' &&
          row(settings.zone, zonesWith(zone), zone, (name) => chooseDisplay({ zone: name }))}
        {row(settings.theme, THEMES, theme, chooseTheme, settings.themes)}
      </div>
    </Dialog>
  );
}
