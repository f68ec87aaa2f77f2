import { execFileSync, execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'vite';
import { rigArguments } from '../../conformance/flink';
import { findOnPath } from '../browser';
import { buildIfStale } from '../build-if-stale';
import { provideBrowser } from '../provide-browser';
import type { EngineFigures } from './engine';
import { measureFirstLoad } from './first-load';
import { figure, row } from './report';
import { measureScreen } from './screen';
import type { Turns } from './turns';
import { stream, TIMED_LESSON } from './workloads';

const FOLDER = '.cache/bench';
const PARTS = ['engine', 'flink', 'load', 'screen'];

const lastJson = <Shape>(output: string): Shape => JSON.parse(output.trim().split('\n').at(-1)!) as Shape;

/** Bundles a script as the command line is bundled, and runs it in a process of its own. */
async function runBundled<Figures>(name: string, parameters: string[] = []): Promise<Figures> {
  await build({
    mode: 'cli',
    build: { ssr: `scripts/bench/${name}.ts`, outDir: FOLDER, emptyOutDir: false },
  });
  const command = ['--expose-gc', `${FOLDER}/${name}.js`, ...parameters];
  return lastJson(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

async function measureEngine(): Promise<EngineFigures> {
  const figures = await runBundled<EngineFigures>('engine');
  const { ms, megabytes } = figures.growth.tumbling!.large;
  row('Simulating 100,000 events', `${figure(ms)} ms, ${figure(megabytes)} MB`, '500 ms, 150 MB');
  for (const [name, { small, large }] of Object.entries(figures.growth)) {
    const growth = `${figure(large.ms / small.ms)}× the time, ${figure(large.megabytes / small.megabytes)}× the memory`;
    row(`10,000 → 100,000 events, ${name}`, `${growth} (${figure(large.ms)} ms)`, '12×');
  }
  row('Two events 30 days apart, with idleness', `${figure(figures.quietMs.idleness)} ms`, '10 ms');
  row('The same with the wall-clock generator', `${figure(figures.quietMs.wallClock)} ms`, '10 ms');
  return figures;
}

async function measureBesideFlink({ lessonMs }: EngineFigures): Promise<void> {
  if (!findOnPath(['mvn', 'mvn.cmd']))
    return row('Beside Flink', 'not measured: it needs a JDK and Maven', '');
  const npm = (script: string): string => execSync(`npm run --silent ${script}`, { encoding: 'utf8' });
  writeFileSync(`${FOLDER}/stream.json`, JSON.stringify(stream(100_000)));
  const rig = [`${FOLDER}/stream.json`, ...rigArguments('2.x')];
  for (const run of [1, 2, 3]) {
    const { engineMs, flinkMs } = await runBundled<Turns>('turns', rig);
    const [ours, flink] = [engineMs, flinkMs].map((ms) => figure(100_000 / (ms / 1000)));
    row(
      `Records a second beside Flink’s operators, run ${run}`,
      `${ours} against ${flink}: ${figure(flinkMs / engineMs)}×`,
      '1×',
    );
  }
  const job = lastJson<{ medianMs: number }>(npm(`conformance:jobs -- --time ${TIMED_LESSON}`)).medianMs;
  row(
    'Time to an answer beside a MiniCluster job',
    `${figure(lessonMs)} ms against ${figure(job)} ms: ${figure(job / lessonMs)}× less`,
    '100× less',
  );
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (asked.some((part) => !PARTS.includes(part))) {
  console.error(`Usage: npm run bench -- [${PARTS.join('] [')}]`);
  process.exit(1);
}
buildIfStale();
if (asked.includes('load') || asked.includes('screen')) provideBrowser();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
row('What', 'Measured', 'Target');
row('---', '---', '---');
const engine = asked.includes('engine') || asked.includes('flink') ? await measureEngine() : undefined;
if (engine && asked.includes('flink')) await measureBesideFlink(engine);
if (asked.includes('load')) await measureFirstLoad();
if (asked.includes('screen')) await measureScreen();
