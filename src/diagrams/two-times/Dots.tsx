import { pointer } from 'd3';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { recordNear, resultDots, type Density } from './density';
import type { SceneProps } from './scene';

interface DotsProps extends SceneProps {
  density: Density;
}

export const CROSS_LINE = { className: 'fill-none stroke-dropped', strokeWidth: 2.25 };

/** Records too many to number: the darker, the denser. */
export const RecordDots = memo(function RecordDots({ scene, density }: DotsProps): ReactElement {
  return (
    <g data-density strokeWidth={4.5} strokeLinecap="round" fill="none" pointerEvents="none">
      {!scene.hideFuture && <path data-future d={density.upcoming} className="stroke-line" />}
      {density.levels.map((path, level) => (
        <path key={level} d={path} className="stroke-ink" opacity={0.4} />
      ))}
    </g>
  );
});

/** Among dots, the records that came too late. A click picks the nearest. */
export const TroubledRecords = memo(function TroubledRecords({ scene, density }: DotsProps): ReactElement {
  const { symbols, levels } = density;
  function pick(event: MouseEvent): void {
    const id = recordNear(scene.view, scene.step, pointer(event.nativeEvent, event.currentTarget));
    if (id !== undefined) scene.onSelect?.({ kind: 'record', id });
  }
  return (
    <g onClick={pick} strokeLinecap="round" className="cursor-pointer">
      <path data-screen-only d={levels[0]} fill="none" strokeWidth={14} pointerEvents="stroke" />
      <path data-signs="late" d={symbols.late} className="fill-late stroke-surface" />
      <path data-signs="side-output" d={symbols['side-output']} className="fill-side stroke-surface" />
      <path d={symbols.dropped} className="fill-none stroke-surface" strokeWidth={4.5} />
      <path data-signs="dropped" d={symbols.dropped} {...CROSS_LINE} />
    </g>
  );
});

/** A green dot wherever a result has been emitted. */
export const ResultDots = memo(function ResultDots({ scene }: SceneProps): ReactElement {
  const points = resultDots(scene.view, scene.step);
  return (
    <g fill="none" strokeLinecap="round" pointerEvents="none">
      <path d={points} className="stroke-surface" strokeWidth={11} />
      <path data-signs="result" d={points} className="stroke-fired" strokeWidth={8.5} />
    </g>
  );
});
