import { parseScenarioText } from '../../scenario/parse';
import type { Scenario } from '../../scenario/types';
import { readText } from './shelf';
import { rememberedEntry } from './tab-memory';
import { saveAllWork } from './work';

/** The scenario behind the address `#/local`. If it cannot be read it stays where it is, in the library. */
export async function loadLocalWork(): Promise<Scenario | undefined> {
  await saveAllWork();
  const id = rememberedEntry('local');
  try {
    const text = id && (await readText(id));
    return text ? parseScenarioText(text) : undefined;
  } catch {
    return undefined;
  }
}
