import { useState, type ReactElement } from 'react';
import { lifeOf, type Moment } from '../../analysis/inspect/window-life';
import { stepAt, windowOf, type WindowTrace } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { resultText } from '../../i18n/steps/sentence';
import { Few } from '../advice/Few';
import { RecordChips } from '../advice/RecordChips';
import { useSentenceContext } from '../advice/use-sentence-context';
import { inspect, useHidesFuture } from '../store/lab';
import { seek } from '../store/playback';
import { Block } from './Sheet';

const DOTS: Partial<Record<Moment['kind'], string>> = {
  fired: 'bg-fired',
  missed: 'bg-dropped',
  failure: 'bg-dropped',
};

export function WindowLife({ window, step }: { window: WindowTrace; step: number }): ReactElement {
  const { life, moments: words } = useMessages('inspector').window;
  const { trace, format } = useSentenceContext();
  // Moments that have been seen stay in the list after a jump back, so that one can jump forward again.
  const [furthest, setFurthest] = useState(step);
  if (step > furthest) setFurthest(step);
  const moments = lifeOf(trace, window, useHidesFuture() ? step : furthest);

  function describe(moment: Moment): string {
    switch (moment.kind) {
      case 'fired':
        return words.fired(
          moment.firing.timing,
          resultText(window, moment.firing.value),
          moment.firing.repeats !== undefined,
        );
      case 'grew':
        return words.grew(moment.from);
      case 'merge':
        return words.merge(format.span(windowOf(trace, moment.window)));
      case 'missed':
        return words.missed(moment.records.length);
      case 'opened':
      case 'restored':
      case 'cleanup':
      case 'failure':
        return words[moment.kind];
    }
  }

  return (
    <Block title={life}>
      <Few items={moments} first={8}>
        {(moment) => (
          <>
            <button
              type="button"
              aria-current={moment.step === step ? 'step' : undefined}
              onClick={() =>
                moment.kind === 'merge'
                  ? inspect({ kind: 'window', id: moment.window }, moment.step)
                  : seek(moment.step)
              }
              className={`-mx-2 flex w-[calc(100%+1rem)] items-baseline gap-2 rounded-lg px-2 py-1 text-left -outline-offset-2 hover:bg-sunken aria-[current]:font-medium ${moment.step > step ? 'text-muted' : ''}`}
            >
              <span className={`size-2 shrink-0 rounded-full ${DOTS[moment.kind] ?? 'bg-edge'}`} />
              <span className="min-w-0 flex-1 wrap-anywhere">{describe(moment)}</span>{' '}
              <span className="text-sm text-muted">{format.clock(stepAt(trace, moment.step).at)}</span>
            </button>
            {moment.kind === 'missed' && <RecordChips records={moment.records} jumps />}
          </>
        )}
      </Few>
    </Block>
  );
}
