import { useMemo, type ReactElement } from 'react';
import { latestOf, missedWindow } from '../../analysis/inspect/window-life';
import { firingsAt, phaseAt } from '../../analysis/windows';
import type { RecordTrace } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { resultText } from '../../i18n/steps/sentence';
import { EntityRow } from '../advice/EntityRow';
import { Few } from '../advice/Few';
import { useSentenceContext } from '../advice/use-sentence-context';
import { Block } from './Sheet';

export function RecordWindows({ record, step }: { record: RecordTrace; step: number }): ReactElement {
  const { record: words, phases } = useMessages('inspector');
  const { trace, format } = useSentenceContext();
  const missed = useMemo(() => record.missed.toSorted((a, b) => a.end - b.end), [record]);
  const taken = record.windows.map((id) => latestOf(trace, id, step)).toSorted((a, b) => a.end - b.end);
  return (
    <Block title={words.windows}>
      <Few items={missed} first={4}>
        {(span) => {
          const window = missedWindow(trace, record, span);
          const why = (
            <span className="text-dropped">
              {words.missed(format.time(record.watermark), format.time(span.cleanupAt))}
            </span>
          );
          return window ? (
            <EntityRow entity={{ kind: 'window', id: window.id }} name={format.span(span)} note={why} />
          ) : (
            <p className="flex flex-wrap justify-between gap-x-3 py-1">
              <span className="font-medium">{format.span(span)}</span> {why}
            </p>
          );
        }}
      </Few>
      <Few items={taken} first={4}>
        {(window) => {
          const result = firingsAt(trace, window, step).findLast(
            (firing) => firing.step >= record.placedStep,
          );
          const note = result ? (
            <span className="text-fired">→ {resultText(window, result.value)}</span>
          ) : (
            phases[phaseAt(trace, window, step)]
          );
          return (
            <EntityRow entity={{ kind: 'window', id: window.id }} name={format.span(window)} note={note} />
          );
        }}
      </Few>
    </Block>
  );
}
