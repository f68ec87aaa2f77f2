import { useMemo, useState, type ReactElement } from 'react';
import { settingDifferences } from '../../analysis/compare/differences';
import { applyChange } from '../../analysis/what-if/change';
import type { DiagramProps } from '../../diagrams/diagram';
import { describeProblem } from '../../i18n/problems/describe';
import { useMessages } from '../../i18n/react';
import { resolve } from '../../scenario/job';
import { makeChange } from '../advice/ChangeButton';
import { Waiting } from '../advice/Waiting';
import { compareWith, settingsOnly, useLab, useRun } from '../store/lab';
import { Button } from '../ui/Button';
import type { Showing } from './CompareBar';
import { Comparison } from './Comparison';
import { SideSettings } from './SideSettings';
import { useOtherRun } from './use-other-run';

/** The run on screen as side A, and the store's `compare` on the same events as side B. */
export function Compare(diagram: DiagramProps): ReactElement {
  const { compare: words } = useMessages('tune');
  const problemWords = useMessages('problems');
  const { scenario, trace } = useRun();
  const [fallback] = useState(() => settingsOnly(scenario));
  const settings = useLab((lab) => lab.compare) ?? fallback;
  const { events, start } = scenario;
  // Arrival times count from the start, so the same events need the same one.
  const other = useMemo(() => ({ ...settings, events, start }), [settings, events, start]);
  const { trace: otherTrace, problems, pending } = useOtherRun(other);
  const problem = problems?.[0];
  const differences = settingDifferences(trace.job, resolve({ ...other, events: [] }));
  const [showing, setShowing] = useState<Showing>('timelines');

  const heads = {
    left: (
      <SideSettings
        side="left"
        scenario={scenario}
        differences={differences}
        onChange={(change) => makeChange(change, { gesture: `compare ${change.kind}`, compare: settings })}
      />
    ),
    right: (
      <SideSettings
        side="right"
        scenario={other}
        differences={differences}
        onChange={(change) => compareWith(applyChange(settings, change))}
      />
    ),
  };
  const bar = { other: otherTrace && other, showing, onShow: setShowing };
  const note = differences.length === 0 ? words.same : undefined;
  return (
    <Comparison {...{ diagram, otherTrace, heads, bar, note }}>
      {pending && <Waiting pending={pending} />}
      {problem && (
        <>
          <p role="alert">
            {words.cannotRun} {describeProblem(problem, problemWords)}
          </p>
          <Button onClick={() => compareWith(scenario)}>{words.reset}</Button>
        </>
      )}
    </Comparison>
  );
}
