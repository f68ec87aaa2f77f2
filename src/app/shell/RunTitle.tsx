import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { findLesson } from '../../lessons/lessons';
import { useRun } from '../store/lab';
import { Part } from './Part';
import { LessonTitle } from '../course/LessonTitle';

/** The lesson's title, or the author's. */
export function RunTitle(): ReactElement {
  const words = useMessages(shellCatalogue);
  const { scenario, lesson, from } = useRun();
  const id = findLesson(lesson ?? from ?? '')?.id;
  if (scenario.title || !id) return <>{scenario.title || words.untitled}</>;
  return (
    <Part>
      <LessonTitle id={id} />
      {!lesson && <span className="font-normal text-muted"> · {words.edited}</span>}
    </Part>
  );
}
