import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { useRun } from '../store/lab';

/** The few settings without which the picture cannot be read. */
export function Recipe({ className }: { className: string }): ReactElement {
  const { recipe } = useMessages(shellCatalogue);
  const { sources, windows, api } = useRun().trace.job;
  const parts = [
    api !== 'datastream' && 'SQL',
    windows.map(recipe.window).join(' → '),
    ...(windows.some(({ time, kind }) => time === 'event' && kind !== 'none')
      ? sources.map(recipe.generator)
      : []),
    ...windows.map(({ allowedLateness }) => allowedLateness > 0 && recipe.lateness(allowedLateness)),
    ...sources.map(({ watermarks: { idleTimeout } }) => idleTimeout && recipe.idleness(idleTimeout)),
  ];
  const text = [...new Set(parts.filter(Boolean))].join('  ·  ');
  return (
    <p title={text} className={`text-muted ${className}`}>
      {text}
    </p>
  );
}
