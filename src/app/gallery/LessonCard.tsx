import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { galleryCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { Lesson } from '../../lessons/lesson';
import { LessonText } from '../course/LessonText';
import { useProgress } from '../course/progress';
import { useLessonWords } from '../course/use-lesson-words';
import { lessonLink } from './lesson-link';
import { Thumbnail } from './Thumbnail';

export function LessonCard({ lesson }: { lesson: Lesson }): ReactElement {
  const words = useMessages(galleryCatalogue);
  const { title, point } = useLessonWords(lesson);
  const isDone = useProgress().done.includes(lesson.id);
  return (
    <a
      {...lessonLink(lesson.id)}
      className="card flex min-w-0 flex-1 items-start gap-3.5 p-3 transition-colors hover:border-edge"
    >
      <Thumbnail lesson={lesson} className="w-21 sm:w-26" />
      <div className="min-w-0 flex-1">
        <h3 className="flex items-start justify-between gap-2 leading-snug font-semibold">
          {title}
          {isDone && (
            <CircleCheck
              role="img"
              aria-hidden={false}
              aria-label={words.done}
              size={20}
              className="shrink-0 text-fired"
            />
          )}
        </h3>
        <p className="mt-0.5 text-sm leading-[1.45] text-muted">
          <LessonText text={point} linked={false} />
        </p>
      </div>
    </a>
  );
}
