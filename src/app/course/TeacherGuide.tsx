import { useMemo, type ReactElement } from 'react';
import { teacherStops } from '../../lessons/teacher-stops';
import { useRun } from '../store/lab';
import { GuideCard } from './GuideCard';
import { Tour } from './Tour';
import { useQuestionWording } from './use-question-wording';

/** The notes and questions that a scenario's author put in it, as plain text. */
export function TeacherGuide(): ReactElement {
  const { scenario, trace } = useRun();
  const wording = useQuestionWording();
  const stops = useMemo(
    () => teacherStops(trace, scenario.stops ?? [], wording),
    [trace, scenario.stops, wording],
  );
  return (
    <GuideCard>
      <Tour stops={stops} intro={scenario.notes} write={(text) => text} />
    </GuideCard>
  );
}
