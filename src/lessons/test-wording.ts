import type { Language } from '../i18n/catalogue';
import { commonCatalogue, courseCatalogue } from '../i18n/catalogues';
import { createTimeFormat } from '../i18n/time-format';
import type { Scenario } from '../scenario/types';
import type { QuestionWording } from './questions/question';

/** For tests: the wording that the app would use. */
export async function wordingFor(scenario: Scenario, language: Language = 'en'): Promise<QuestionWording> {
  const [common, course] = await Promise.all([
    commonCatalogue.load(language),
    courseCatalogue.load(language),
  ]);
  return { words: course.questions, common, format: createTimeFormat(scenario, common) };
}
