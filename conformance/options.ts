import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { describeProblem } from '../src/i18n/problems/describe';
import en from '../src/i18n/problems/en';
import { parseScenarioText } from '../src/scenario/parse';
import { FLINK_LINES, ScenarioError, type FlinkLine } from '../src/scenario';
import type { Case } from './cases';
import { SetupError } from './flink';

export const USAGE = `Usage: npm run conformance -- [--random N] [--seed S] [--flink 1.20|2.x] [FILE...]
       npm run conformance -- --record [--flink 1.20|2.x]
       npm run conformance -- --bench [--flink 1.20|2.x] FILE...

Runs every lesson, the files and N generated scenarios through the engine and through Flink.
  --seed S   the first generated scenario; the next is S + 1 (default 0)
  --flink    the release line that runs them all (default: the first file's, or 2.x)
  --record   writes Flink's results to conformance/recorded, by default for both lines
  --bench    prints the records a second of Flink's warm operators for each file`;

export interface Options {
  random: number;
  seed: number;
  flink: FlinkLine | undefined;
  mode: 'compare' | 'record' | 'bench' | 'help';
  files: Case[];
}

function wholeNumber(option: string, text = '0'): number {
  if (!/^\d{1,9}$/.test(text)) throw new SetupError(`--${option} takes a whole number, not "${text}".`);
  return Number(text);
}

function readCase(name: string): Case {
  try {
    return { name, scenario: parseScenarioText(readFileSync(name, 'utf8')) };
  } catch (error) {
    const causes =
      error instanceof ScenarioError
        ? error.problems.map((problem) => describeProblem(problem, en))
        : [(error as Error).message];
    throw new SetupError(causes.map((cause) => `${name}: ${cause}`).join('\n'));
  }
}

export function parseOptions(args: string[]): Options {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean' } as const;
  const options = { random: text, seed: text, flink: text, record: flag, bench: flag, help: flag };
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\n\n${USAGE}`);
  }
  const { values, positionals } = parsed;
  const flink = FLINK_LINES.find((line) => line === values.flink);
  if (values.flink !== undefined && !flink)
    throw new SetupError(`--flink takes 1.20 or 2.x, not "${values.flink}".`);
  if (values.bench && positionals.length === 0) throw new SetupError('--bench needs a scenario file.');
  if (values.record && (values.bench || values.random || values.seed || positionals.length > 0)) {
    throw new SetupError('--record runs the lessons and a fixed sample, and takes no option but --flink.');
  }
  return {
    random: wholeNumber('random', values.random),
    seed: wholeNumber('seed', values.seed),
    flink,
    mode: (['help', 'record', 'bench'] as const).find((mode) => values[mode]) ?? 'compare',
    files: positionals.map(readCase),
  };
}
