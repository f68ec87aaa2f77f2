import { simulate } from '../src/engine/simulate';
import type { Trace } from '../src/engine/trace';
import type { Scenario } from '../src/scenario';
import { differences, requestFor } from './compare';
import type { Answer, Flink } from './flink';

export interface Verdict {
  scenario: Scenario;
  /** Both are missing if the engine threw. */
  trace?: Trace;
  answer?: Answer;
  differences: string[];
}

/** Runs a scenario through the engine and through Flink. */
export async function judge(flink: Flink, scenario: Scenario): Promise<Verdict> {
  const threw = (error: unknown): Verdict => ({
    scenario,
    differences: [`the engine threw: ${String(error)}`],
  });
  let trace: Trace;
  try {
    trace = simulate(scenario);
  } catch (error) {
    return threw(error);
  }
  const answer = await flink.run(requestFor(scenario, trace));
  try {
    return { scenario, trace, answer, differences: differences(scenario, trace, answer) };
  } catch (error) {
    return threw(error);
  }
}
