import { simulate } from '../src/engine/simulate';
import { LESSONS } from '../src/lessons/lessons';
import type { FlinkLine, Scenario } from '../src/scenario';
import { flinkDefectIn } from '../src/engine/flink-defects';
import { generateScenario } from './generate/scenario';

export interface Case {
  name: string;
  scenario: Scenario;
}

export const lessonName = (id: string): string => `lesson ${id}`;

/** Every lesson runs on both lines, since a reader may switch. */
export function lessonCases(flink: FlinkLine): Case[] {
  return LESSONS.map(({ id, scenario }) => ({ name: lessonName(id), scenario: { ...scenario, flink } }));
}

function defectIn(scenario: Scenario): string | undefined {
  try {
    return scenario.api === 'sql-tvf' ? flinkDefectIn(simulate(scenario)) : undefined;
  } catch {
    // The comparison reports an engine that throws.
    return undefined;
  }
}

/** A seed that may meet one of Flink's own defects is passed over, and a further one takes its place. */
export function* generatedCases(
  flink: FlinkLine,
  firstSeed: number,
  count: number,
  onPassOver?: (defect: string) => void,
): Generator<Case> {
  for (let seed = firstSeed, left = count; left > 0; seed++) {
    const scenario = generateScenario(seed, flink);
    const defect = defectIn(scenario);
    if (defect) {
      onPassOver?.(defect);
      continue;
    }
    left--;
    yield { name: `seed ${seed}`, scenario };
  }
}
