import { ClipboardPaste, Search } from 'lucide-react';
import { use, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from '../../i18n/react';
import { CHAPTERS, loadCourse, type Chapter } from '../../lessons/course';
import { loadSearchIndex, searchLessons, type SearchIndex } from '../../lessons/search';
import { openDialog } from '../store/lab';
import { Button } from '../ui/Button';
import { Part } from '../ui/Part';
import { ChapterNav } from './ChapterNav';
import { LessonCards } from './LessonCards';
import { Welcome } from './Welcome';

const COURSE = loadCourse();

let index: Promise<SearchIndex> | undefined;
/** Made at the first keystroke, since it fetches the other language's messages. */
const searchIndex = (): Promise<SearchIndex> => (index ??= loadSearchIndex());

function SearchResults({ query }: { query: string }): ReactElement {
  const words = useMessages('gallery');
  const lessons = searchLessons(use(searchIndex()), query);
  return (
    <section className="mt-5 space-y-3">
      <h2 aria-live="polite" className="text-[15px] text-muted">
        {lessons.length > 0 ? words.found(lessons.length) : words.nothingFound}
      </h2>
      {lessons.length > 0 ? (
        <LessonCards lessons={lessons} />
      ) : (
        <Button icon={ClipboardPaste} onClick={() => openDialog('import')}>
          {words.paste}
        </Button>
      )}
    </section>
  );
}

export function Gallery(): ReactElement {
  const words = useMessages('gallery');
  const { chapters } = useMessages('course');
  const lessons = use(COURSE);
  const [query, setQuery] = useState('');
  const isSearching = query.trim() !== '';

  function goTo(chapter: Chapter): void {
    flushSync(() => setQuery(''));
    const heading = document.getElementById(`chapter-${chapter}`);
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  }

  return (
    <main className="min-h-0 flex-1 overflow-y-auto">
      <div className="mx-auto max-w-[78rem] px-4 pb-16 lg:px-8 2xl:max-w-[106rem]">
        <Welcome lessons={lessons} />
        <div className="grid gap-x-8 gap-y-3 lg:grid-cols-[17.5rem_minmax(0,1fr)]">
          <ChapterNav onChoose={goTo} />
          <div className="min-h-[70dvh] min-w-0">
            <div role="search" className="relative">
              <Search
                aria-hidden
                size={18}
                className="pointer-events-none absolute top-3.5 left-3.5 text-muted"
              />
              <input
                type="search"
                aria-label={words.search}
                placeholder={words.searchHint}
                value={query}
                onChange={({ target }) => setQuery(target.value)}
                className="field h-11 w-full rounded-xl pl-10"
              />
            </div>
            <Part>{isSearching && <SearchResults query={query} />}</Part>
            {!isSearching &&
              CHAPTERS.map((chapter, index) => (
                <section key={chapter} className="mt-7 not-last:mb-11">
                  <h2
                    id={`chapter-${chapter}`}
                    tabIndex={-1}
                    className="scroll-mt-5 text-xl font-semibold outline-none"
                  >
                    <span className="pr-2.5 font-medium text-muted tabular-nums">{index + 1}</span>
                    {chapters[chapter]}
                  </h2>
                  <p className="mt-0.5 mb-3.5 text-[15px] text-muted">{words.blurbs[chapter]}</p>
                  <LessonCards lessons={lessons.filter((lesson) => lesson.chapter === chapter)} />
                </section>
              ))}
          </div>
        </div>
      </div>
    </main>
  );
}
