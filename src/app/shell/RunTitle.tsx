import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { uneditedLesson, useRun } from '../store/lab';
import { Part } from '../ui/Part';
import { LessonTitle } from '../course/LessonTitle';

/** The lesson's title, or the author's. */
export function RunTitle(): ReactElement {
  const words = useMessages(shellCatalogue);
  const run = useRun();
  const { scenario } = run;
  const id = run.lesson?.id;
  if (scenario.title || !id) return <>{scenario.title || words.untitled}</>;
  return (
    <Part>
      <LessonTitle id={id} />
      {!uneditedLesson(run) && <span className="font-normal text-muted"> · {words.edited}</span>}
    </Part>
  );
}
