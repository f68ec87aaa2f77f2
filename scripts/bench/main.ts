import { execFileSync, execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'vite';
import { findOnPath } from '../browser';
import { buildIfStale } from '../build-if-stale';
import { provideBrowser } from '../provide-browser';
import type { EngineFigures } from './engine';
import { measureFirstLoad } from './first-load';
import { figure, row } from './report';
import { measureScreen } from './screen';
import { stream, TIMED_LESSON } from './workloads';

const FOLDER = '.cache/bench';
const PARTS = ['engine', 'flink', 'load', 'screen'];

const lastJson = <Shape>(output: string): Shape => JSON.parse(output.trim().split('\n').at(-1)!) as Shape;

async function measureEngine(): Promise<EngineFigures> {
  await build({ mode: 'cli', build: { ssr: 'scripts/bench/engine.ts', outDir: FOLDER } });
  const figures = lastJson<EngineFigures>(
    execFileSync(process.execPath, ['--expose-gc', `${FOLDER}/engine.js`], { encoding: 'utf8' }),
  );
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

function measureBesideFlink({ growth, lessonMs }: EngineFigures): void {
  if (!findOnPath(['mvn', 'mvn.cmd']))
    return row('Beside Flink', 'not measured: it needs a JDK and Maven', '');
  const npm = (script: string): string => execSync(`npm run --silent ${script}`, { encoding: 'utf8' });
  writeFileSync(`${FOLDER}/stream.json`, JSON.stringify(stream(100_000)));
  const flink = lastJson<{ recordsPerSecond: number }>(
    npm(`conformance -- --bench ${FOLDER}/stream.json`),
  ).recordsPerSecond;
  const ours = 100_000 / (growth.tumbling!.large.ms / 1000);
  row(
    'Records a second beside Flink’s operators',
    `${figure(ours)} against ${figure(flink)}: ${figure(ours / flink)}×`,
    '0.5×',
  );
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
if (engine && asked.includes('flink')) measureBesideFlink(engine);
if (asked.includes('load')) await measureFirstLoad();
if (asked.includes('screen')) await measureScreen();
