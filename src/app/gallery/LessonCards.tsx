import { CircleCheck } from 'lucide-react';
import { use, type ComponentProps, type ReactElement } from 'react';
import { LanguageContext, useMessages } from '../../i18n/react';
import type { Lesson, LessonId } from '../../lessons/course';
import { formatAddress } from '../../scenario/address';
import { LessonText } from '../course/LessonText';
import { useProgress } from '../course/progress';
import { openLesson } from '../store/open';
import { Thumbnail } from './Thumbnail';

/** A real link, so that it can be copied or opened in a new tab. A plain click keeps the language as it is. */
export function lessonLink(id: LessonId): ComponentProps<'a'> {
  return {
    href: formatAddress({ page: { kind: 'lesson', id } }),
    onClick(event) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      void openLesson(id);
    },
  };
}

export function LessonCards({ lessons }: { lessons: readonly Lesson[] }): ReactElement {
  const words = useMessages('gallery');
  const language = use(LanguageContext);
  const { done } = useProgress();
  return (
    <ul className="grid gap-3 md:grid-cols-2 2xl:grid-cols-3">
      {lessons.map((lesson) => (
        <li key={lesson.id} className="flex min-w-0">
          <a
            {...lessonLink(lesson.id)}
            className="card flex min-w-0 flex-1 items-start gap-3.5 p-3 transition-colors hover:border-edge"
          >
            <Thumbnail lesson={lesson} className="w-21 sm:w-26" />
            <div className="min-w-0 flex-1">
              <h3 className="flex items-start justify-between gap-2 leading-snug font-semibold">
                {lesson.title[language]}
                {done.includes(lesson.id) && (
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
                <LessonText text={lesson.point[language]} linked={false} />
              </p>
            </div>
          </a>
        </li>
      ))}
    </ul>
  );
}
