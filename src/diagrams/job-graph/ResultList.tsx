import type { ReactElement } from 'react';
import { resultLabel } from '../kit/describe';
import { CARD } from './card-plan';
import type { CardProps } from './TaskCard';
import { HOP, timed } from './timing';

/** The latest results that a sink has printed, in the order of printing. */
export function ResultList({ scene, block, node, room }: CardProps & { room: number }): ReactElement {
  const { trace, step } = scene;
  const firings = scene.results.get(node.id)!.slice(0, block.card.listRows).toReversed();
  return (
    <g fontSize={CARD.slotSize} fontWeight={600}>
      {firings.map((firing, row) => {
        const isNew = firing.step === step;
        return (
          <g
            key={firing.id}
            data-result
            transform={`translate(0 ${24 + row * CARD.row})`}
            className={isNew ? 'graph-appear' : undefined}
            style={timed(HOP)}
          >
            {isNew && (
              <rect x={-4} y={0.5} width={room + 8} height={CARD.row - 1} rx={5} className="fill-fired" />
            )}
            <text y={CARD.row / 2} dy="0.36em" className={isNew ? 'fill-surface' : 'fill-fired'}>
              {resultLabel(trace, firing, CARD.slotSize, room)}
            </text>
          </g>
        );
      })}
    </g>
  );
}
