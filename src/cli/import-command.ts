import { parseArgs } from 'node:util';
import { loadMessages, type Language } from '../i18n/messages';
import { describeFault } from '../i18n/import/describe';
import type { ImportMessages } from '../i18n/import/en';
import { ImportError } from '../import/fault';
import { importScenario } from '../import/import';
import { OPTION_CHOICES, ROLES, type ImportOptions } from '../import/options';
import type { Scenario } from '../scenario';
import { flagOf, reportLines } from './import-report';
import { onlyFile, printable, readInput, UsageError } from './io';

const OPTIONS = [...ROLES, ...Object.keys(OPTION_CHOICES), 'zone', 'encoding'];

function optionsFrom(
  values: Record<string, string | boolean | undefined>,
  words: ImportMessages,
): ImportOptions {
  for (const [option, choices] of Object.entries<readonly unknown[]>(OPTION_CHOICES)) {
    const found = values[flagOf(option)];
    if (found !== undefined && !choices.includes(found)) {
      throw new UsageError(words.cli.badChoice(`--${flagOf(option)}`, choices.join(', '), String(found)));
    }
  }
  return Object.fromEntries(OPTIONS.map((option) => [option, values[flagOf(option)]]));
}

/** One event a line, so that the file reads like its input and stays small. */
function formatScenario({ events, ...settings }: Scenario): string {
  const rows = events.map((event) => `\n    ${JSON.stringify(event)}`).join(',');
  return `${JSON.stringify(settings, null, 2).slice(0, -2)},\n  "events": [${rows}${rows && '\n  '}]\n}`;
}

export async function importCommand(args: string[], language: Language): Promise<void> {
  const [words, cli] = await Promise.all([loadMessages('import', language), loadMessages('cli', language)]);
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...Object.fromEntries(OPTIONS.map((option) => [flagOf(option), { type: 'string' } as const])),
      'all-skipped': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(words.cli.usage);
  const options = optionsFrom(values, words);
  try {
    const imported = importScenario(readInput(onlyFile(positionals, 'import', cli), cli), options);
    console.error(
      reportLines(imported, options, values['all-skipped'] === true, words)
        .map(printable)
        .join('\n'),
    );
    console.log(formatScenario(imported.scenario));
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    const lines = describeFault(error.fault, words, await loadMessages('problems', language));
    if (error.fault.code === 'no-time-column') lines.push(`  --time ${error.fault.columns.join('|')}`);
    throw new UsageError(lines.map(printable).join('\n'));
  }
}
