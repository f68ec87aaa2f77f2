import type { ReactElement } from 'react';
import { clockAt } from '../../../analysis/clock';
import { stepAt } from '../../../engine/trace/lookup';
import type { Trace } from '../../../engine/trace/trace';
import { MIN_TIME } from '../../../scenario/time';
import type { TimeDomain } from '../../../scenario/types';
import type { TimeScale } from '../../shared/time-scale';
import { namedTime } from '../describe';
import { clamp } from '../label-line';
import { Pill, pillWidth } from '../Pill';
import { useScene } from '../scene';

/** The time that fires a stage's windows. */
export function stageClock(trace: Trace, stage: number, domain: TimeDomain, step: number): number {
  return domain === 'event' ? clockAt(trace, step, stage) : stepAt(trace, step).at;
}

/** Changes with the scale, so that what slides between steps does not also slide on zooming. */
export function scaleKey(scale: TimeScale): string {
  return `${scale.pixelsPerMs} ${scale.timeAt(scale.from)}`;
}

interface ClockLineProps {
  stage: number;
  domain: TimeDomain;
  scale: TimeScale;

  top: number;
  bottom: number;

  /** The flag at its top stays to the right of this. Without one, the line carries on from above. */
  flagFrom?: number;
}

/** The watermark, or the wall clock, as a line with its exact value. */
export function ClockLine({ stage, domain, scale, top, bottom, flagFrom }: ClockLineProps): ReactElement {
  const scene = useScene();
  const { trace, step, format, words, spotlight } = scene;
  const isWatermark = domain === 'event';
  const time = stageClock(trace, stage, domain, step);
  const x = scale.x(time);
  const side = !Number.isFinite(time) ? 0 : x <= scale.from ? -1 : x >= scale.to ? 1 : 0;
  const value = isWatermark
    ? namedTime(scene, words.watermark, time)
    : `${words.wallClock} ${format.clock(time)}`;
  const text = side < 0 ? `‹ ${value}` : side > 0 ? `${value} ›` : value;
  const width = pillWidth(text);
  const hasMoved = isWatermark && step > 0 && time !== clockAt(trace, step - 1, stage);
  const hasFlag = flagFrom !== undefined;
  return (
    <g
      key={scaleKey(scale)}
      data-watermark={isWatermark && hasFlag ? time : undefined}
      data-wall-clock={isWatermark ? undefined : time}
      data-stage={stage}
    >
      <title>{isWatermark ? `${words.watermark} ${format.exact(time)}` : value}</title>
      <path
        d={`M0 ${top}V${bottom}`}
        className={`tl-slide ${isWatermark ? 'stroke-watermark' : 'stroke-ink'}`}
        strokeWidth={2.5}
        strokeDasharray={isWatermark ? '7 4' : undefined}
        opacity={time === MIN_TIME || side !== 0 ? 0 : 1}
        style={{ transform: `translateX(${x}px)` }}
      />
      {hasFlag && (
        <g
          className="tl-slide"
          style={{ transform: `translateX(${clamp(x - width / 2, flagFrom, scale.to - width + 2)}px)` }}
        >
          <Pill
            text={text}
            tone={!isWatermark ? 'ink' : time === MIN_TIME ? 'faintWatermark' : 'watermark'}
            x={0}
            y={top}
            height={24}
            glow={hasMoved || spotlight?.part === 'watermark'}
          />
        </g>
      )}
    </g>
  );
}
