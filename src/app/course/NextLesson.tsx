import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { courseCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { Lesson } from '../../lessons/lesson';
import { lessonAfter } from '../../lessons/lessons';
import { openGallery } from '../store/lab';
import { openLesson } from '../store/open';
import { Button } from '../ui/Button';

export function NextLesson({ lesson }: { lesson: Lesson }): ReactElement {
  const words = useMessages(courseCatalogue);
  const next = lessonAfter(lesson);
  return (
    <Button
      data-onward
      look="primary"
      icon={ArrowRight}
      className="flex-row-reverse"
      onClick={() => (next ? openLesson(next.id) : openGallery())}
    >
      {next ? words.nextLesson : words.allLessons}
    </Button>
  );
}
