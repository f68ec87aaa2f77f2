import { describe, expect, test } from 'vitest';
import { simulate } from '../src/engine/simulate';
import { checkedAgainst } from '../src/lessons/checked';
import checked from '../src/lessons/checked.json';
import { LESSONS } from '../src/lessons/lessons';
import { FLINK_LINES } from '../src/scenario';
import { differences } from './compare';
import { casesToRecord, checkedLessons, digestOf, readRecording } from './recording';

const RECORD_AGAIN = 'run `npm run conformance -- --record`';
const recordings = { '2.x': readRecording('2.x'), '1.20': readRecording('1.20') };

describe.each(FLINK_LINES)('Flink %s, as recorded', (line) => {
  const cases = casesToRecord(line);
  const recorded = recordings[line].cases;
  const isCurrent = ({ name, scenario }) => recorded.get(name)?.digest === digestOf(scenario);

  test('ran every lesson and the sample as they now stand', () => {
    expect(
      cases.filter((each) => !isCurrent(each)).map(({ name }) => name),
      RECORD_AGAIN,
    ).toEqual([]);
  });

  test('gave what the engine gives', () => {
    const found = cases
      .filter(isCurrent)
      .flatMap(({ name, scenario }) =>
        differences(scenario, simulate(scenario), recorded.get(name).result).map(
          (text) => `${name}: ${text}`,
        ),
      );
    expect(found).toEqual([]);
  });
});

test('each lesson names the release that ran it, and nothing else does', () => {
  const releases = checkedLessons(recordings);
  expect(checked, RECORD_AGAIN).toEqual(releases);
  for (const { id } of LESSONS) expect(checkedAgainst(id), id).toMatch(/^\d+\.\d+\.\d+$/);
  expect(checkedAgainst('constructor')).toBeUndefined();
});
