import { useMemo, type ReactElement } from 'react';
import { firingOf } from '../../engine/trace/lookup';
import { createTally, moveTo } from './density';
import type { Scene } from './scene';

/** A green point wherever a result has been emitted. */
export function ResultPoints({ scene: { view, trace, step } }: { scene: Scene }): ReactElement {
  const points = useMemo(() => {
    const tally = createTally(view, 8);
    let path = '';
    view.each(view.plot.firings, (index, x, y) => {
      if (firingOf(trace, index).step <= step && tally(x, y) === 1) path += `${moveTo(x, y)}h0`;
    });
    return path;
  }, [view, trace, step]);
  return (
    <g fill="none" strokeLinecap="round" pointerEvents="none">
      <path d={points} className="stroke-surface" strokeWidth={11} />
      <path data-signs="result" d={points} className="stroke-fired" strokeWidth={8.5} />
    </g>
  );
}
