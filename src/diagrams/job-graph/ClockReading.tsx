import { Clock, Waves } from 'lucide-react';
import type { ReactElement } from 'react';
import { valueAt } from '../../engine/trace/series';
import { textWidth } from '../kit/text-width';
import { arrivalAt, changesAt, timed } from './action';
import { CARD } from './card-plan';
import type { CardProps } from './scene';

/** A generator's watermark, or a task's clock. */
export function ClockReading({ scene, node, isCardLit }: CardProps & { isCardLit: boolean }): ReactElement {
  const { step, wording, spotlight } = scene;
  const value = valueAt(node.watermark, step);
  const text = wording.format.time(value);
  const fontSize = Number.isFinite(value) ? CARD.valueSize : CARD.titleSize;
  const band = { x: -4, y: 22, width: CARD.icon + textWidth(text, fontSize) + 8, height: 21, rx: 6 };
  const hasMoved = changesAt(node.watermark, step) && value !== -Infinity;
  const part = spotlight?.part;
  const isLit = part === (node.generates ? 'progress' : 'watermark') || (hasMoved && !isCardLit);
  const isLowest = node.role === 'partition' && scene.lowest.has(node.id);
  const isIdle = valueAt(node.status, step) === 'idle';
  const Icon = node.generates ? Waves : Clock;

  return (
    <g
      key={hasMoved ? step : 0}
      data-clock
      data-lowest={isLowest || undefined}
      className={`${isLowest ? 'text-surface' : isIdle ? 'text-muted' : 'text-watermark'} ${hasMoved ? 'graph-appear' : ''}`}
      style={hasMoved ? timed(arrivalAt(scene.action, node.id)) : undefined}
    >
      {(isLit || isLowest || (node.generates && !isIdle)) && (
        <rect
          {...band}
          className={`${isLowest ? 'fill-watermark' : 'fill-watermark-soft'} ${isLit ? 'stroke-glow' : ''}`}
          strokeWidth={2.5}
        />
      )}
      <Icon y={25} size={15} strokeWidth={2.25} />
      <text
        x={CARD.icon}
        y={32.5}
        dy="0.36em"
        fontSize={fontSize}
        fontWeight={Number.isFinite(value) ? 700 : 500}
        fill="currentColor"
      >
        {text}
      </text>
    </g>
  );
}
