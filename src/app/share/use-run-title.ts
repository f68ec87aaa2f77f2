import { use } from 'react';
import { LanguageContext, useMessages } from '../../i18n/react';
import { useRun } from '../store/lab';

/** The run's title as text, for a file's name or a frame's. */
export function useRunTitle(): string {
  const { untitled } = useMessages('shell');
  const language = use(LanguageContext);
  const { scenario, lesson } = useRun();
  return scenario.title || lesson?.title[language] || untitled;
}
