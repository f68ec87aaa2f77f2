import { memo, type ReactElement } from 'react';
import { valueAt } from '../../engine/trace';
import { nodeName } from '../../i18n/node-name';
import { Pointable } from '../kit/Pointable';
import { Label } from '../kit/shapes';
import { CELL } from './block';
import { CARD } from './card-plan';
import type { CardProps } from './scene';

function lookOf({ scene, block, node }: CardProps): [state: string, box: string, text: string] {
  const { step, lowest, isDown } = scene;
  if (isDown && node.role !== 'partition') return ['down', 'fill-dropped-soft', 'fill-dropped'];
  if (valueAt(node.paused, step)) return ['paused', 'fill-late-soft stroke-late', 'fill-late'];
  if (valueAt(node.status, step) === 'idle') return ['idle', 'fill-surface stroke-edge', 'fill-muted'];
  if (!block.operator.hasWatermark || node.role === 'sink' || isDown)
    return ['plain', 'fill-sunken', 'fill-ink'];
  return lowest.has(node.id)
    ? ['lowest', 'fill-watermark', 'fill-surface']
    : ['active', 'fill-watermark-soft', 'fill-watermark'];
}

/** A cell for each node, where there are too many for cards. Pointing at one puts it on the card below. */
export const NodeGrid = memo(function NodeGrid({ scene, block, node: onCard }: CardProps): ReactElement {
  const { cellColumns, nodes } = block;
  const rowWidth = (Math.min(cellColumns, nodes.length) - 1) * CELL.pitch + CELL.size;
  const left = block.x + (block.card.width - rowWidth) / 2;
  return (
    <g data-cells={nodes.length} fontSize={CARD.smallSize} textAnchor="middle">
      {nodes.map((node, index) => {
        const [state, box, text] = lookOf({ scene, block, node });
        const x = left + (index % cellColumns) * CELL.pitch;
        const y = block.y + Math.floor(index / cellColumns) * CELL.pitch;
        const cell = { x, y, width: CELL.size, height: CELL.size, rx: 6 };
        return (
          <Pointable
            key={node.id}
            entity={{ kind: 'node', id: node.id }}
            label={nodeName(scene.trace, node.id, scene.common)}
            diagram={scene}
          >
            <rect
              {...cell}
              data-cell={state}
              className={box}
              strokeDasharray={state === 'idle' ? '3 3' : undefined}
            />
            {node === onCard && <rect {...cell} className="fill-none stroke-ink" strokeWidth={2} />}
            <Label x={x + CELL.size / 2} y={y + CELL.size / 2} className={text}>
              {node.index}
            </Label>
          </Pointable>
        );
      })}
    </g>
  );
});
