import { memo, type ReactElement } from 'react';
import { stepAt } from '../../engine/trace/lookup';
import { LABEL_SIZE, type Marks } from './marks';
import { nearby } from './projection';
import type { Scene } from './scene';

/** A band for each time that the job was down. */
export const Failures = memo(function Failures({
  scene,
  marks,
}: {
  scene: Scene;
  marks: Marks;
}): ReactElement {
  const { view, trace, step, words } = scene;
  const { width, height } = view.plot;
  const past = marks.failures.filter(({ item }) => item.step <= step);
  const bands = past.map(({ item, y }) => {
    const top = view.y(stepAt(trace, Math.min(item.restartStep, step)).at);
    return `M0 ${nearby(y, height)}H${width}V${nearby(top, height)}H0Z`;
  });
  return (
    <g
      data-failures={past.length}
      className="fill-dropped"
      fontSize={LABEL_SIZE}
      fontWeight={600}
      textAnchor="middle"
    >
      <path d={bands.join('')} fillOpacity={0.12} />
      <path
        d={past.map(({ y }) => `M0 ${y}H${width}`).join('')}
        className="stroke-dropped"
        strokeWidth={1.5}
      />
      {past.map(
        ({ item, spot }) =>
          spot && (
            <text key={item.id} x={spot.x} y={spot.y} dy="0.36em">
              {words.failure}
            </text>
          ),
      )}
    </g>
  );
});
