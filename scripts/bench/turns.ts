// Bundled like the command line. Its arguments are a scenario file and those that make `java` run the rig.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { simulate } from '../../src/engine/simulate';
import { parseScenarioText } from '../../src/scenario/parse';
import { median } from './statistics';

export interface Turns {
  engineMs: number;
  flinkMs: number;
}

/** Flink's compiler needs some millions of records before its times stop falling. */
const WARM_UPS = 60;
const ROUNDS = 31;

const [file = '', ...rig] = process.argv.slice(2);
const scenario = parseScenarioText(readFileSync(file, 'utf8'));
const java = spawn('java', [...rig, '--turns', file], { stdio: ['pipe', 'pipe', 'inherit'] });
const answers = createInterface({ input: java.stdout })[Symbol.asyncIterator]();

/** The two sides take turns, so that a slow spell of the machine falls on both. */
async function takeTurn(): Promise<Turns> {
  const began = performance.now();
  simulate(scenario);
  const engineMs = performance.now() - began;
  java.stdin.write('\n');
  const answer = await answers.next();
  if (answer.done) throw new Error('The rig stopped without answering.');
  return { engineMs, flinkMs: Number(answer.value) };
}

const turns: Turns[] = [];
while (turns.length < WARM_UPS + ROUNDS) turns.push(await takeTurn());
java.stdin.end();
const timed = turns.slice(WARM_UPS);
const medians: Turns = {
  engineMs: median(timed.map(({ engineMs }) => engineMs)),
  flinkMs: median(timed.map(({ flinkMs }) => flinkMs)),
};
console.log(JSON.stringify(medians));
