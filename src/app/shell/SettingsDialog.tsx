import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { timeStyleOf } from '../../i18n/time-format';
import { TIME_STYLES } from '../../scenario/types';
import { chooseDisplay, closeDialog, THEMES, useLab } from '../store/lab';
import { chooseTheme, oneOf } from '../store/preferences';
import { Dialog } from '../ui/Dialog';

export function SettingsDialog(): ReactElement {
  const { settings, menu } = useMessages('shell');
  const scenario = useLab((lab) => lab.run?.scenario);
  const display = useLab((lab) => lab.display);
  const theme = useLab((lab) => lab.theme);
  const style = display.time ?? (scenario && timeStyleOf(scenario));
  const zone = display.zone ?? scenario?.display?.zone ?? 'UTC';
  const row = 'grid items-center gap-x-4 gap-y-1 sm:grid-cols-[10rem_1fr]';
  return (
    <Dialog title={menu.settings} onClose={closeDialog}>
      <div className="space-y-3">
        {style && (
          <label className={row}>
            {settings.times}
            <select
              className="field"
              value={style}
              onChange={({ target }) => chooseDisplay({ time: oneOf(TIME_STYLES, target.value) })}
            >
              {TIME_STYLES.map((id) => (
                <option key={id} value={id}>
                  {settings.styles[id]}
                </option>
              ))}
            </select>
          </label>
        )}
        {style === 'clock' && (
          <label className={row}>
            {settings.zone}
            <select
              className="field"
              value={zone}
              onChange={({ target }) => chooseDisplay({ zone: target.value })}
            >
              {[...new Set([zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        <label className={row}>
          {settings.theme}
          <select
            className="field"
            value={theme}
            onChange={({ target }) => chooseTheme(oneOf(THEMES, target.value) ?? theme)}
          >
            {THEMES.map((id) => (
              <option key={id} value={id}>
                {settings.themes[id]}
              </option>
            ))}
          </select>
        </label>
      </div>
    </Dialog>
  );
}
