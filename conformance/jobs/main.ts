import { parseArgs } from 'node:util';
import { FLINK_LINES, type FlinkLine } from '../../src/scenario';
import { SetupError } from '../flink';
import { timeUnpaced } from './bench';
import { allCases, casesNamed, generatedCases, type Case } from './cases';
import { check, racesTheClock, type Verdict } from './check';
import { Cluster } from './cluster';

const USAGE =
  'Usage: npm run conformance:jobs -- [--flink 1.20|2.x] [--quick] [--random N] [--time LESSON] [LESSON...]';
/** A job spends most of its time waiting. */
const JOBS_AT_ONCE = 4;
const MOST_LINES_SHOWN = 12;

interface Options {
  flink: FlinkLine;
  cases: Case[];
  isTiming: boolean;
}

function readOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      flink: { type: 'string', default: '2.x' },
      quick: { type: 'boolean', default: false },
      random: { type: 'string' },
      time: { type: 'string' },
    },
  });
  const flink = FLINK_LINES.find((line) => line === values.flink);
  if (!flink) throw new RangeError(`--flink must be 1.20 or 2.x, not "${values.flink}".`);
  if (values.time !== undefined) return { flink, cases: casesNamed([values.time], flink), isTiming: true };
  const random = values.random ?? (positionals.length > 0 ? '0' : values.quick ? '20' : '200');
  if (!/^\d{1,6}$/.test(random)) throw new RangeError(`--random must be a whole number, not "${random}".`);
  const named = positionals.length > 0 ? casesNamed(positionals, flink) : allCases(flink, values.quick);
  return {
    flink,
    cases: [...named, ...generatedCases(flink, Number(random), values.quick)],
    isTiming: false,
  };
}

function report({ name, runs }: Case, { differences, printed, tries }: Verdict): void {
  if (differences.length === 0) {
    if (runs) console.log(`ok    ${name}: ${printed} printed${tries > 1 ? `, on try ${tries}` : ''}`);
    return;
  }
  const lines = differences
    .flatMap((text) => text.split('\n'))
    .filter((line) => !/^\s+(at |\.\.\. )/.test(line));
  console.log([`FAIL  ${name}`, ...lines.slice(0, MOST_LINES_SHOWN)].join('\n      '));
}

/** Gives how many failed. */
async function checkAll(cluster: Cluster, cases: Case[], atOnce: number): Promise<number> {
  const queue = cases.values();
  let failed = 0;
  const work = async (): Promise<void> => {
    for (const each of queue) {
      const verdict = await check(cluster, each);
      report(each, verdict);
      if (verdict.differences.length > 0) failed++;
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return failed;
}

async function compareCases(cluster: Cluster, cases: Case[], version: string): Promise<boolean> {
  const running = cases.filter((each) => each.runs);
  // Jobs that race the clock go last, when the JVM is warm and the compiler is done.
  const failed =
    (await checkAll(
      cluster,
      cases.filter((each) => !each.runs),
      1,
    )) +
    (await checkAll(
      cluster,
      running.filter((each) => !racesTheClock(each)),
      JOBS_AT_ONCE,
    )) +
    (await checkAll(cluster, running.filter(racesTheClock), JOBS_AT_ONCE));
  console.log(
    `Flink ${version}: ${cases.length} programs compiled or planned, ${running.length} of them run as jobs`,
  );
  console.log(`${cases.length - failed} passed, ${failed} failed`);
  return failed === 0;
}

async function main(): Promise<number> {
  const { flink, cases, isTiming } = readOptions();
  // Checks are too short to repay the optimising compiler. A timing is of Flink at its best.
  const cluster = new Cluster(flink, isTiming ? [] : ['-XX:TieredStopAtLevel=1']);
  try {
    const version = await cluster.ask<string>('version');
    if (!isTiming) return (await compareCases(cluster, cases, version)) ? 0 : 1;
    const { name, scenario } = cases[0]!;
    console.log(JSON.stringify({ lesson: name, flink: version, ...(await timeUnpaced(cluster, scenario)) }));
    return 0;
  } finally {
    await cluster.close();
  }
}

process.exitCode = await main().catch((error: unknown) => {
  const isUsage =
    error instanceof RangeError || String((error as { code?: string }).code).startsWith('ERR_PARSE_ARGS');
  if (!isUsage && !(error instanceof SetupError)) throw error;
  console.error([(error as Error).message, ...(isUsage ? [USAGE] : [])].join('\n'));
  return 2;
});
