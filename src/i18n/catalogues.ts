import { defineCatalogue } from './catalogue';

export const adviceCatalogue = defineCatalogue({
  en: () => import('./advice/en'),
  zh: () => import('./advice/zh'),
});
export const cliCatalogue = defineCatalogue({ en: () => import('./cli/en'), zh: () => import('./cli/zh') });
export const codeCatalogue = defineCatalogue({
  en: () => import('./code/en'),
  zh: () => import('./code/zh'),
});
export const commonCatalogue = defineCatalogue({
  en: () => import('./common/en'),
  zh: () => import('./common/zh'),
});
export const challengeCatalogue = defineCatalogue({
  en: () => import('./course/challenge/en'),
  zh: () => import('./course/challenge/zh'),
});
export const courseCatalogue = defineCatalogue({
  en: () => import('./course/en'),
  zh: () => import('./course/zh'),
});
export const notesCatalogue = defineCatalogue({
  en: () => import('./course/notes/en'),
  zh: () => import('./course/notes/zh'),
});
export const editorCatalogue = defineCatalogue({
  en: () => import('./editor/en'),
  zh: () => import('./editor/zh'),
});
export const liveCatalogue = defineCatalogue({
  en: () => import('./editor/live/en'),
  zh: () => import('./editor/live/zh'),
});
export const promptCatalogue = defineCatalogue({
  en: () => import('./editor/prompt/en'),
  zh: () => import('./editor/prompt/zh'),
});
export const findingsCatalogue = defineCatalogue({
  en: () => import('./findings/en'),
  zh: () => import('./findings/zh'),
});
export const galleryCatalogue = defineCatalogue({
  en: () => import('./gallery/en'),
  zh: () => import('./gallery/zh'),
});
export const glossaryCatalogue = defineCatalogue({
  en: () => import('./glossary/en'),
  zh: () => import('./glossary/zh'),
});
export const handoutCatalogue = defineCatalogue({
  en: () => import('./handout/en'),
  zh: () => import('./handout/zh'),
});
export const importCatalogue = defineCatalogue({
  en: () => import('./import/en'),
  zh: () => import('./import/zh'),
});
export const inspectorCatalogue = defineCatalogue({
  en: () => import('./inspector/en'),
  zh: () => import('./inspector/zh'),
});
export const jobGraphCatalogue = defineCatalogue({
  en: () => import('./job-graph/en'),
  zh: () => import('./job-graph/zh'),
});
export const libraryCatalogue = defineCatalogue({
  en: () => import('./library/en'),
  zh: () => import('./library/zh'),
});
export const problemsCatalogue = defineCatalogue({
  en: () => import('./problems/en'),
  zh: () => import('./problems/zh'),
});
export const shareCatalogue = defineCatalogue({
  en: () => import('./share/en'),
  zh: () => import('./share/zh'),
});
export const shellCatalogue = defineCatalogue({
  en: () => import('./shell/en'),
  zh: () => import('./shell/zh'),
});
export const stepsCatalogue = defineCatalogue({
  en: () => import('./steps/en'),
  zh: () => import('./steps/zh'),
});
export const timelineCatalogue = defineCatalogue({
  en: () => import('./timeline/en'),
  zh: () => import('./timeline/zh'),
});
export const tuneCatalogue = defineCatalogue({
  en: () => import('./tune/en'),
  zh: () => import('./tune/zh'),
});
export const twoTimesCatalogue = defineCatalogue({
  en: () => import('./two-times/en'),
  zh: () => import('./two-times/zh'),
});
