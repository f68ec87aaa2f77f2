import { loadMessages, type Language } from '../i18n/messages';
import { createTimeFormat } from '../i18n/time-format';
import type { Scenario } from '../scenario';
import type { QuestionWording } from './questions/question';

/** For tests: the wording that the app would use. */
export async function wordingFor(scenario: Scenario, language: Language = 'en'): Promise<QuestionWording> {
  const [common, course] = await Promise.all([
    loadMessages('common', language),
    loadMessages('course', language),
  ]);
  return { words: course.questions, common, format: createTimeFormat(scenario, common) };
}
