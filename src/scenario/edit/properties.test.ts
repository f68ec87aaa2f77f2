import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenarioText, problemsOf } from '../parse';
import { scenarioText } from '../text';
import { APIS } from '../api';
import type { Scenario } from '../types';
import { setApi } from './api';
import { changeEvent } from './events';
import { editHistories } from './random-edits';
import { problemsAfterEdit } from './recheck';
import { changeSource, changeWatermarks } from './sources';
import { changeWindow } from './windows';

function forEachEdited(numRuns: number, check: (scenario: Scenario) => void) {
  fc.assert(
    fc.property(editHistories, (history) => history.forEach(check)),
    { seed: 5, numRuns, endOnFailure: true },
  );
}

test('every edit of a valid scenario gives a valid scenario', () => {
  forEachEdited(400, (scenario) => expect(problemsOf(scenario), JSON.stringify(scenario)).toEqual([]));
});

test('no change of the job loses or alters a record', () => {
  const records = ({ events }: Scenario) =>
    events.filter(({ ts }) => ts !== undefined).map(({ ts, key, value }) => [ts, key, value]);
  forEachEdited(40, (scenario) => {
    const edited = [
      ...APIS.map((api) => setApi(scenario, api)),
      changeSource(scenario, 0, { kind: 'socket' }),
      changeWatermarks(scenario, 0, { generator: 'none' }),
    ];
    for (const other of edited) expect(records(other)).toEqual(records(scenario));
  });
});

test('checking only what changed finds what a full check finds', () => {
  forEachEdited(25, (scenario) => {
    const last = scenario.events.length - 1;
    const edited = [
      ...[{ ts: 5 }, { ts: 0.5 }, { partition: 7 }, { at: 0 }].map((changes) =>
        changeEvent(scenario, last, changes),
      ),
      changeEvent(scenario, 0, { at: 10_000_000 }),
      changeWindow(scenario, 0, { parallelism: 0 }),
    ];
    for (const other of edited) expect(problemsAfterEdit(scenario, other)).toEqual(problemsOf(other));
  });
});

test('a saved file opens as the same scenario', () => {
  forEachEdited(20, (scenario) => {
    const odd = changeEvent({ ...scenario, title: '"\n}' }, 0, { key: '__proto__ "水"\n' });
    for (const saved of [odd, { ...odd, events: [] }])
      expect(parseScenarioText(scenarioText(saved))).toEqual(saved);
  });
});
