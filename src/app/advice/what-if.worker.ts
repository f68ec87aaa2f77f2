import { answer, type Question } from '../../analysis/what-if/questions';
import type { Scenario } from '../../scenario';
import { serveTask } from '../workers/protocol';

export interface Asking {
  scenario: Scenario;
  question: Question;
}

serveTask(({ scenario, question }: Asking, onProgress) => answer(scenario, question, { onProgress }));
