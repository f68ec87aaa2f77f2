import { ArrowRight, BookOpen, ClipboardPaste, Plus } from 'lucide-react';
import { use, type ReactElement } from 'react';
import { LanguageContext, useMessages } from '../../i18n/react';
import type { Lesson } from '../../lessons/course';
import type { NonEmpty, Scenario } from '../../scenario';
import { lookUp } from '../course/glossary-term';
import { useProgress } from '../course/progress';
import { adoptScenario } from '../edits/edit';
import { openDialog } from '../store/lab';
import { Button } from '../ui/Button';
import { lessonLink } from './LessonCards';
import { Thumbnail } from './Thumbnail';

/** The first unfinished lesson from where the learner was last. */
function nextToDo(lessons: Lesson[], done: string[], last: string | undefined): Lesson | undefined {
  const from = lessons.findIndex(({ id }) => id === last);
  return [...lessons.slice(Math.max(0, from)), ...lessons].find(({ id }) => !done.includes(id));
}

function startFromScratch(): void {
  const blank: Scenario = {
    version: 1,
    sources: [{ watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: [],
  };
  void adoptScenario(blank, { settings: { editing: true } });
}

export function Welcome({ lessons }: { lessons: NonEmpty<Lesson> }): ReactElement {
  const words = useMessages('gallery');
  const language = use(LanguageContext);
  const { done, last } = useProgress();
  const [first] = lessons;
  const next = nextToDo(lessons, done, last);
  const lesson = next ?? first;
  return (
    <div className="grid items-center gap-x-12 gap-y-5 pt-5 pb-7 lg:grid-cols-[1fr_26rem] lg:pt-8 lg:pb-9">
      <div>
        <h1 className="text-[28px] leading-tight font-semibold tracking-tight lg:text-4xl">
          {words.heading}
        </h1>
        <p className="mt-2.5 max-w-xl text-muted lg:text-[17px]">{words.lead}</p>
        <div className="mt-4 flex flex-wrap gap-2">
          <Button icon={Plus} onClick={startFromScratch}>
            {words.scratch}
          </Button>
          <Button icon={ClipboardPaste} onClick={() => openDialog('import')}>
            {words.paste}
          </Button>
          <Button look="quiet" icon={BookOpen} onClick={() => lookUp()}>
            {words.glossary}
          </Button>
        </div>
      </div>
      <a
        {...lessonLink(lesson.id)}
        className="flex items-center gap-4 rounded-2xl bg-ink p-4 text-surface transition-opacity hover:opacity-90"
      >
        <Thumbnail lesson={lesson} className="w-32 max-sm:hidden" />
        <span className="min-w-0 flex-1">
          <span className="block text-sm opacity-80">
            {!next ? words.allDone : next === first ? words.startHere : words.carryOn}
          </span>
          <span className="block text-lg leading-snug font-semibold">{lesson.title[language]}</span>
        </span>
        <ArrowRight aria-hidden className="shrink-0" />
      </a>
    </div>
  );
}
