import { useMemo, type ReactElement } from 'react';
import { clockAt } from '../../analysis/clock';
import { textWidth } from '../kit/text-width';
import { timeTicks } from '../kit/time-ticks';
import { TimeAxis } from '../shared/TimeAxis';
import { TICK_SIZE } from './frame';
import { LABEL_SIZE } from './marks';
import type { Scene } from './scene';

/** Event time, with the watermark's exact value written where it stands. */
export function EventAxis({ scene, left }: { scene: Scene; left: number }): ReactElement {
  const { view, trace, step, format, words } = scene;
  const { width, height } = view.plot;
  const ticks = useMemo(() => {
    const { kind, time, size, slide, offset } = trace.job.windows[0];
    const hasEdges = time === 'event' && size > 0 && kind !== 'none';
    const grid = hasEdges ? { size: slide || size, offset } : undefined;
    return timeTicks(view.across, format, { fontSize: TICK_SIZE, grid, bounds: [-left / 2, width + 10] });
  }, [view, trace, format, left, width]);

  const { hasWatermark } = view.plot.data;
  const watermark = clockAt(trace, step);
  const text = words.watermarkAt(format.time(watermark), Number.isFinite(watermark));
  const half = textWidth(text, LABEL_SIZE) / 2 + 6;
  const x = Math.max(half - left + 10, Math.min(width + 10 - half, view.x(watermark)));
  const clear = ticks.filter(
    (tick) => Math.abs(tick.labelX - x) > half + textWidth(tick.label, TICK_SIZE) / 2 + 3,
  );

  return (
    <g>
      <TimeAxis scale={view.across} ticks={hasWatermark ? clear : ticks} y={height} fontSize={TICK_SIZE} />
      {hasWatermark && (
        <g data-watermark>
          <rect x={x - half} y={height + 3} width={2 * half} height={23} rx={7} className="fill-watermark" />
          <text
            x={x}
            y={height + 14.5}
            dy="0.36em"
            textAnchor="middle"
            fontSize={LABEL_SIZE}
            fontWeight={600}
            className="fill-surface"
          >
            {text}
          </text>
        </g>
      )}
      <text
        x={width}
        y={height + 43}
        textAnchor="end"
        fontSize={TICK_SIZE}
        fontWeight={600}
        className="fill-ink"
      >
        {words.eventTime}
      </text>
    </g>
  );
}
