import { scenarioText } from '../../scenario/text';
import type { Scenario } from '../../scenario';
import { download, fileName } from '../ui/download';

export function saveTextFile(title: string | undefined, text: string): void {
  download(fileName(title, 'json'), new Blob([text], { type: 'application/json' }));
}

export function saveScenarioFile(scenario: Scenario): void {
  saveTextFile(scenario.title, scenarioText(scenario));
}
