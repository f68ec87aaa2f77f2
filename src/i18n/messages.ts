import type * as FirstScreen from './packs/en-first';
import type * as Rest from './packs/en-rest';

export const LANGUAGES = ['en', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The words, by area. An area's `en.ts` exports its messages and their type; its `zh.ts` is declared with that type. */
export type Messages = typeof FirstScreen & typeof Rest;
export type Area = keyof Messages;

type Pack = Promise<Partial<Messages>> & { value?: Partial<Messages> };

/** Fetches once. The promise then carries its outcome, so that React's `use` reads it without waiting. */
function pack(fetch: () => Pack): () => Pack {
  let started: Pack | undefined;
  return () => {
    if (started) return started;
    const promise: Pack = fetch().then(
      (value) => Object.assign(promise, { status: 'fulfilled', value }).value,
    );
    return (started = promise);
  };
}

/** A language comes in two scripts: the first screen's words, and the rest. */
const PACKS: Record<Language, [first: () => Pack, rest: () => Pack]> = {
  en: [pack(() => import('./packs/en-first')), pack(() => import('./packs/en-rest'))],
  zh: [pack(() => import('./packs/zh-first')), pack(() => import('./packs/zh-rest'))],
};

let usesRest = false;

export function firstPack(language: Language): Pack {
  return PACKS[language][0]();
}

export function restPack(language: Language): Pack {
  usesRest = true;
  return PACKS[language][1]();
}

export async function loadMessages<Name extends Area>(
  area: Name,
  language: Language,
): Promise<Messages[Name]> {
  return (await firstPack(language))[area] ?? (await restPack(language))[area]!;
}

/** Fetches as much of another language as is in use, so that switching shows no blank. */
export async function loadLanguage(language: Language): Promise<void> {
  await Promise.all([firstPack(language), usesRest && restPack(language)]);
}

/** The first of the reader's languages that we have. */
export function preferredLanguage(tags: readonly string[]): Language {
  for (const tag of tags) {
    const language = LANGUAGES.find((known) => tag.toLowerCase().startsWith(known));
    if (language) return language;
  }
  return 'en';
}
