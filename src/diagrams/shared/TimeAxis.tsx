import type { ReactElement } from 'react';
import type { TimeScale } from '../kit/time-scale';
import type { Tick } from '../kit/time-ticks';

interface TimeAxisProps {
  scale: TimeScale;
  ticks: Tick[];
  /** Where the line runs. */
  y: number;
  fontSize: number;
  labels?: 'above' | 'below';
}

/** A horizontal axis. Two slashes mark each place where empty time was cut out. */
export function TimeAxis({ scale, ticks, y, fontSize, labels = 'below' }: TimeAxisProps): ReactElement {
  const size = fontSize / 3;
  const isBelow = labels === 'below';
  const slash = (x: number): string => `M${x - size / 2} ${y + size}l${size} ${-2 * size}`;
  const line = scale.stretches.map(({ from, to }, index) => {
    const before = scale.stretches[index - 1];
    return `M${from} ${y}H${to}${before ? slash(before.to) + slash(from) : ''}`;
  });
  const marks = ticks.map(({ x }) => `M${x} ${y}v${isBelow ? size : -size}`);
  return (
    <g data-axis data-breaks={scale.stretches.length - 1} fontSize={fontSize} textAnchor="middle">
      <path d={[...line, ...marks].join('')} className="fill-none stroke-edge" />
      {ticks.map(({ time, label, labelX }) => (
        <text
          key={time}
          x={labelX}
          y={y + fontSize * (isBelow ? 1.35 : -0.65)}
          className="fill-muted tabular-nums"
        >
          {label}
        </text>
      ))}
    </g>
  );
}
