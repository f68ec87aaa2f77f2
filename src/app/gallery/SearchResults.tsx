import { ClipboardPaste } from 'lucide-react';
import { use, type ReactElement } from 'react';
import { galleryCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { loadSearchIndex, searchLessons, type SearchIndex } from '../../lessons/search';
import { openDialog } from '../store/lab';
import { Button } from '../ui/Button';
import { LessonCards } from './LessonCards';

let index: Promise<SearchIndex> | undefined;
/** Made at the first keystroke, since it fetches the other language's messages. */
const searchIndex = (): Promise<SearchIndex> => (index ??= loadSearchIndex());

export function SearchResults({ query }: { query: string }): ReactElement {
  const words = useMessages(galleryCatalogue);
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
