import type { ReactElement } from 'react';
import { uneditedLesson, useRun } from '../store/lab';
import { ChallengeGuide } from './ChallengeGuide';
import { LessonGuide } from './LessonGuide';
import { TeacherGuide } from './TeacherGuide';

/** A lesson's words hold only for its own scenario. Challenges and tuning stay, since editing is their point. */
export function Guide(): ReactElement | null {
  const run = useRun();
  const { scenario, lesson: origin } = run;
  if (scenario.notes || scenario.stops?.length) return <TeacherGuide />;
  if (origin?.chapter === 'challenges') return <ChallengeGuide key={origin.id} lesson={origin} />;
  return origin && (uneditedLesson(run) || origin.view === 'tune') ? <LessonGuide lesson={origin} /> : null;
}
