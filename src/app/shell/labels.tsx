import { use, type ReactElement } from 'react';
import { usesWatermarks } from '../../analysis';
import { LanguageContext, useMessages } from '../../i18n/react';
import { isSql, isWindow } from '../../scenario';
import { uneditedLesson, useRun } from '../store/lab';

/** Two records, and the watermark between them. */
export function Logo(): ReactElement {
  return (
    <svg aria-hidden viewBox="0 0 28 28" className="size-7 shrink-0">
      <rect width="28" height="28" rx="8" className="fill-watermark-soft" />
      <circle cx="8" cy="14" r="3.2" className="fill-ink" />
      <circle cx="21.5" cy="14" r="2.4" strokeWidth="1.6" className="fill-none stroke-ink" />
      <path d="M15 4.5v19" strokeWidth="2.4" strokeDasharray="5 2" className="stroke-watermark" />
    </svg>
  );
}

/** The lesson's title, or the author's. */
export function RunTitle(): ReactElement {
  const words = useMessages('shell');
  const run = useRun();
  const language = use(LanguageContext);
  const { scenario, lesson } = run;
  if (scenario.title || !lesson) return <>{scenario.title || words.untitled}</>;
  return (
    <>
      {lesson.title[language]}
      {!uneditedLesson(run) && <span className="font-normal text-muted"> · {words.edited}</span>}
    </>
  );
}

/** The few settings without which the picture cannot be read. */
export function Recipe({ className }: { className: string }): ReactElement {
  const { recipe } = useMessages('shell');
  const { trace } = useRun();
  const { sources, windows } = trace.job;
  const parts = [
    isSql(trace.job) && 'SQL',
    windows.map(recipe.window).join(' → '),
    ...(usesWatermarks(trace) ? sources.map(recipe.generator) : []),
    ...windows
      .filter(isWindow)
      .map(({ allowedLateness }) => allowedLateness > 0 && recipe.lateness(allowedLateness)),
    ...sources.map(({ watermarks: { idleTimeout } }) => idleTimeout && recipe.idleness(idleTimeout)),
  ];
  const text = [...new Set(parts.filter(Boolean))].join('  ·  ');
  return (
    <p title={text} className={`text-muted ${className}`}>
      {text}
    </p>
  );
}
