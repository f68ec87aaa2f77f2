import { use, type ReactElement } from 'react';
import { LanguageContext, useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { uneditedLesson, useRun } from '../store/lab';

/** The lesson's title, or the author's. */
export function RunTitle(): ReactElement {
  const words = useMessages(shellCatalogue);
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
