import { useEffect, useRef, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { findTerm, TERM_IDS, TERM_LESSONS } from '../../lessons/glossary';
import { useLab } from '../store/lab';
import { openLesson } from '../store/open';
import { Dialog } from '../ui/Dialog';
import { closeGlossary, useGlossaryWord } from './glossary-term';
import { LessonText } from './LessonText';

export function GlossaryDialog(): ReactElement {
  const words = useMessages('glossary');
  const isEnglish = useLab((lab) => lab.language === 'en');
  const wanted = findTerm(useGlossaryWord() ?? '', words);
  const entry = useRef<HTMLDivElement>(null);
  useEffect(() => {
    entry.current?.scrollIntoView({ block: 'center' });
    entry.current?.focus({ preventScroll: true });
  }, []);

  return (
    <Dialog title={words.title} onClose={closeGlossary}>
      <dl className="-mx-2 text-[15px]">
        {TERM_IDS.map((id) => {
          const { name, meaning } = words.terms[id];
          return (
            <div
              key={id}
              {...(id === wanted && { ref: entry, tabIndex: -1, 'aria-current': true })}
              className="gap-x-4 rounded-xl px-3 py-2.5 outline-none aria-[current]:bg-glow/25 sm:grid sm:grid-cols-[9.5rem_1fr]"
            >
              <dt className="font-semibold">
                {name}{' '}
                {!isEnglish && name !== id && (
                  <span lang="en" className="text-sm font-normal text-muted sm:block">
                    {id.replaceAll('-', ' ')}
                  </span>
                )}
              </dt>
              <dd>
                <LessonText text={meaning} />{' '}
                <button
                  type="button"
                  aria-label={words.seeItLabel(name)}
                  onClick={() => {
                    closeGlossary();
                    void openLesson(TERM_LESSONS[id]);
                  }}
                  className="font-medium whitespace-nowrap text-muted underline underline-offset-4 hover:text-ink"
                >
                  {words.seeIt}
                </button>
              </dd>
            </div>
          );
        })}
      </dl>
    </Dialog>
  );
}
