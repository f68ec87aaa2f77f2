import type { ReactElement, ReactNode } from 'react';
import type { CheckpointView, SavedWindow } from '../../analysis/inspect/checkpoint';
import {
  nodeOf,
  operatorOf,
  sourceOf,
  stageOf,
  windowOf,
  type CheckpointTrace,
  type WindowTrace,
} from '../../engine/trace';
import { nodeName } from '../../i18n/node-name';
import { useMessages } from '../../i18n/react';
import { shortKey } from '../../i18n/steps/sentence';
import { formatValue } from '../../i18n/time-format';
import { EntityRow } from '../advice/EntityRow';
import { Few } from '../advice/Few';
import { useSentenceContext } from '../advice/use-sentence-context';
import { WatermarkValue } from './Sheet';

export function CheckpointContents({
  checkpoint,
  view,
}: {
  checkpoint: CheckpointTrace;
  view: CheckpointView;
}): ReactElement {
  const { checkpoint: words } = useMessages('inspector');
  const { trace, format, common } = useSentenceContext();
  const hasWindows = trace.stages.some((stage) => stage.windows);
  const hasAggregates = trace.stages.some((stage) => !stage.windows);

  function part<Item>(title: string, items: readonly Item[], row: (item: Item) => ReactNode): ReactElement {
    return (
      <div>
        <h4 className="text-sm text-muted">{title}</h4>
        {items.length === 0 && <p className="py-1">{words.none}</p>}
        <Few items={items} first={4}>
          {row}
        </Few>
      </div>
    );
  }
  const nodeRow = (id: number, note: ReactNode): ReactElement => (
    <EntityRow entity={{ kind: 'node', id }} name={nodeName(trace, id, common)} note={note} />
  );
  function windowRow(window: WindowTrace, note: string): ReactElement {
    const key = shortKey(window.key);
    const name = stageOf(trace, window.stage).windows ? `${key} ${format.span(window)}` : key || common.noKey;
    return <EntityRow entity={{ kind: 'window', id: window.id }} name={name} note={note} />;
  }
  function savedRow({ window, value, records }: SavedWindow): ReactElement {
    const isCount = operatorOf(trace, window.stage).aggregate === 'count';
    return windowRow(
      window,
      value === undefined ? words.none : words.holds(isCount ? '' : formatValue(value), records),
    );
  }

  return (
    <>
      {part(words.positions, checkpoint.positions, ({ node, offset }) =>
        nodeRow(
          node,
          sourceOf(trace, nodeOf(trace, node).group).kind === 'socket' ? words.socket : words.offset(offset),
        ),
      )}
      {hasWindows && part(words.windows, view.windows, savedRow)}
      {hasAggregates && part(words.aggregates, view.aggregates, savedRow)}
      {hasWindows &&
        part(words.timers, view.timers, ({ window, time }) =>
          windowRow(windowOf(trace, window), format.time(time)),
        )}
      {view.watermarks.length > 0 && (
        <>
          {part(words.keptWatermark, view.watermarks, ({ node, value }) =>
            nodeRow(node, <WatermarkValue value={value} />),
          )}
          <p className="text-sm text-muted">{words.keptNote}</p>
        </>
      )}
    </>
  );
}
