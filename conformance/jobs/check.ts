import { simulate } from '../../src/engine/simulate';
import { resolve } from '../../src/scenario';
import type { Case } from './cases';
import { FlinkError, type Cluster } from './cluster';
import { movesOf } from './moves';
import { play, type Outcome } from './play';
import { withRealJob } from './real-job';
import { needsPunctuality } from './wall-clock';

const TRIES_AGAINST_THE_CLOCK = 3;

export interface Verdict extends Outcome {
  tries: number;
}

/** A stalled machine can miss a moment, or put a tick between two events that were sent together. */
export function racesTheClock({ scenario }: Case): boolean {
  const sendsTogether = movesOf(simulate(scenario)).some(
    (move) => move.kind === 'send' && move.events.length > 1,
  );
  const job = resolve(scenario);
  return needsPunctuality(job) || (sendsTogether && job.sources.some((source) => source.kind === 'socket'));
}

async function tryOnce(cluster: Cluster, { scenario, runs }: Case): Promise<Outcome> {
  try {
    return await withRealJob(cluster, scenario, async (job) =>
      runs ? play(job, scenario) : { differences: [], printed: 0 },
    );
  } catch (error) {
    if (error instanceof FlinkError) return { differences: [error.message], printed: 0 };
    if ((error as Error).name === 'AbortError') {
      return { differences: ['The job did not connect to its socket.'], printed: 0 };
    }
    throw error;
  }
}

/** A true difference shows on every try. A job that does not race the clock gets only one. */
export async function check(cluster: Cluster, each: Case): Promise<Verdict> {
  const mostTries = each.runs && racesTheClock(each) ? TRIES_AGAINST_THE_CLOCK : 1;
  for (let tries = 1; ; tries++) {
    const outcome = await tryOnce(cluster, each);
    if (outcome.differences.length === 0 || tries === mostTries) return { ...outcome, tries };
  }
}
