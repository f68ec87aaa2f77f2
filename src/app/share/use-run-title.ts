import { lessonCatalogues, type ChapterWords } from '../../i18n/lessons';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { FIRST_LESSON } from '../../lessons/lessons';
import { useRun } from '../store/lab';

/** The run's title as text, for a file's name or a frame's. */
export function useRunTitle(): string {
  const { untitled } = useMessages(shellCatalogue);
  const { scenario, lesson: origin } = useRun();
  const chapter = useMessages<ChapterWords>(lessonCatalogues[(origin ?? FIRST_LESSON).chapter]);
  return scenario.title || (origin && chapter[origin.id]?.title) || untitled;
}
