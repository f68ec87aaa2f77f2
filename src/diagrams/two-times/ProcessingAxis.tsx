import { useMemo, type ReactElement } from 'react';
import { stepAt } from '../../engine/trace/lookup';
import { textWidth } from '../kit/text-width';
import { timeTicks } from '../kit/time-ticks';
import { TICK_SIZE } from './frame';
import type { Scene } from './scene';

/** Processing time, with the step's own written where it stands. Two slashes mark time that was cut out. */
export function ProcessingAxis({ scene, left }: { scene: Scene; left: number }): ReactElement {
  const { view, trace, step, format, words } = scene;
  const { height } = view.plot;
  const ticks = useMemo(() => {
    const isClock = format.clock(trace.steps.at(-1)!.at).includes(':');
    const clock = {
      style: isClock ? 'clock' : 'ms',
      zone: format.zone,
      time: (at: number) => format.clock(at),
    } as const;
    return timeTicks(view.up, clock, { fontSize: TICK_SIZE, spacing: 44 });
  }, [view, trace, format]);

  const { at } = stepAt(trace, step);
  const now = Math.max(10, Math.min(height - 10, view.y(at)));
  const nowWidth = textWidth(format.clock(at), TICK_SIZE) + 10;
  const shown = ticks
    .map((tick) => ({ ...tick, y: height - tick.x }))
    .filter(({ y, time }) => Math.abs(y - now) > 20 && y < height - 8 && time >= trace.job.start)
    .filter(({ y }, index, all) => index === 0 || all[index - 1]!.y - y > 18);
  const slash = (up: number): string => `M-5 ${height - up + 2.5}l10 -5`;
  const line = view.up.stretches.map(({ from, to }, index, all) => {
    const before = all[index - 1];
    return `M0 ${height - from}V${height - to}${before ? slash(before.to) + slash(from) : ''}`;
  });

  return (
    <g fontSize={TICK_SIZE} textAnchor="end">
      <text x={10 - left} y={-13} textAnchor="start" fontWeight={600} className="fill-ink">
        {words.processingTime}
      </text>
      <path d={[...line, ...shown.map(({ y }) => `M0 ${y}h-5`)].join('')} className="fill-none stroke-edge" />
      {shown.map(({ time, label, y }) => (
        <text key={time} x={-9} y={y} dy="0.36em" className="fill-muted">
          {label}
        </text>
      ))}
      <g data-now>
        <rect x={-4 - nowWidth} y={now - 11} width={nowWidth} height={22} rx={7} className="fill-ink" />
        <text
          x={-4 - nowWidth / 2}
          y={now}
          dy="0.36em"
          textAnchor="middle"
          fontWeight={600}
          className="fill-surface"
        >
          {format.clock(at)}
        </text>
      </g>
    </g>
  );
}
