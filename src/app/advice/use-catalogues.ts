import { use } from 'react';
import { adviceCatalogue } from '../../i18n/catalogues';
import type { Catalogue, Language } from '../../i18n/catalogue';
import { LanguageContext } from '../../i18n/react';

/** Makes a hook that waits once for all of a panel's messages. Asked for one by one, each would wait for the last. */
export function cataloguesHook(...catalogues: Catalogue<unknown>[]): () => void {
  const loading = new Map<Language, Promise<unknown>>();
  return function useCatalogues() {
    const language = use(LanguageContext);
    const all =
      loading.get(language) ??
      Promise.all([adviceCatalogue, ...catalogues].map((each) => each.load(language)));
    loading.set(language, all);
    use(all);
  };
}
