import { parseArgs } from 'node:util';
import { simulate } from '../engine/simulate';
import type { CliMessages } from '../i18n/cli/en';
import { LIMITS, overLimit } from '../scenario';
import { DEFAULT_BASE, scenarioLink } from '../scenario/pack';
import { onlyFile, readScenario, UsageError } from './io';

export function linkCommand(args: string[], words: CliMessages): void {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { base: { type: 'string' } },
  });
  const { base = DEFAULT_BASE } = values;
  if (!URL.canParse(base) || !/^(https?|file):/i.test(base)) throw new UsageError(words.badBase(base));
  const scenario = readScenario(onlyFile(positionals, 'link', words), words);
  // A link that the app would refuse is refused here, where its author can still mend it.
  if (Buffer.byteLength(JSON.stringify(scenario)) > LIMITS.linkBytes) throw overLimit('linkBytes');
  simulate(scenario);
  const link = scenarioLink(scenario, new URL(base).href);
  console.log(link);
  if (link.length > LIMITS.addressLength) console.error(words.longLink(link.length));
}
