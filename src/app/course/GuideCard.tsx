import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { courseCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { Lesson } from '../../lessons/lesson';
import { lessonAfter, lessonsIn } from '../../lessons/lessons';
import { openLesson } from '../store/open';
import { Button } from '../ui/Button';
import { markOpened } from './progress';

/** The guide's frame. For a lesson, it says where in the course that is. */
export function GuideCard({ lesson, children }: { lesson?: Lesson; children: ReactNode }): ReactElement {
  const words = useMessages(courseCatalogue);
  useEffect(() => lesson && markOpened(lesson.id), [lesson]);
  const chapter = lesson ? lessonsIn(lesson.chapter) : [];
  const arrows = [
    { icon: ChevronLeft, label: words.previousLesson, to: lesson && lessonAfter(lesson, -1) },
    { icon: ChevronRight, label: words.nextLesson, to: lesson && lessonAfter(lesson) },
  ];
  return (
    <section
      aria-label={words.guide}
      className="card min-h-0 overflow-y-auto scroll-pb-14 px-4 text-[15px] leading-[1.45]"
    >
      {lesson ? (
        <div className="-mr-2.5 flex items-center pt-1 text-sm font-medium text-muted">
          <span className="truncate">{words.chapters[lesson.chapter]}</span>
          <span className="flex-1 pl-2 font-normal tabular-nums">
            {chapter.indexOf(lesson) + 1}/{chapter.length}
          </span>
          {arrows.map(({ icon, label, to }) => (
            <Button
              key={label}
              look="quiet"
              icon={icon}
              label={label}
              disabled={!to}
              onClick={() => openLesson(to!.id)}
            />
          ))}
        </div>
      ) : (
        <div className="h-3" />
      )}
      {children}
    </section>
  );
}
