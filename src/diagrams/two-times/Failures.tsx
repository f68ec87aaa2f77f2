import { memo, type ReactElement } from 'react';
import { stepAt } from '../../engine/trace';
import { Label } from '../kit/shapes';
import { LABEL_SIZE } from './marks';
import { nearby } from './projection';
import type { SceneProps } from './scene';

/** A band for each time that the job was down. */
export const Failures = memo(function Failures({ scene }: SceneProps): ReactElement {
  const { view, trace, step, words, marks } = scene;
  const { width, height } = view.plot;
  const past = marks.failures.filter(({ item }) => item.step <= step);
  const bands = past.map(({ item, y }) => {
    const top = view.y(stepAt(trace, Math.min(item.restartStep, step)).at);
    return `M0 ${nearby(y, height)}H${width}V${nearby(top, height)}H0Z`;
  });
  const lines = past.map(({ y }) => `M0 ${y}H${width}`).join('');
  return (
    <g
      data-failures={past.length}
      className="fill-dropped"
      fontSize={LABEL_SIZE}
      fontWeight={600}
      textAnchor="middle"
    >
      <path d={bands.join('')} fillOpacity={0.12} />
      <path d={lines} className="stroke-dropped" strokeWidth={1.5} />
      {past.map(
        ({ item, spot }) =>
          spot && (
            <Label key={item.id} x={spot.x} y={spot.y}>
              {words.failure}
            </Label>
          ),
      )}
    </g>
  );
});
