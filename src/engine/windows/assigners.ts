import type { JobWindow } from '../../scenario/job';
import { MAX_TIME, MIN_TIME, type Duration } from '../../scenario/time';
import { floorMod } from '../ticks';
import type { Span, StageTrace } from '../trace/trace';

function startOf(time: number, offset: Duration, length: Duration): number {
  return time - floorMod(time - offset, length);
}

/** The windows for a timestamp, in Flink's order. A session is only a proposal until it is merged. */
export function assignWindows(window: JobWindow, time: number): Span[] {
  const { size, slide, step, offset } = window;
  const spans: Span[] = [];
  switch (window.kind) {
    case 'tumbling': {
      const start = startOf(time, offset, size);
      return [{ start, end: start + size }];
    }
    case 'sliding':
      for (let start = startOf(time, offset, slide); start > time - size; start -= slide) {
        spans.push({ start, end: start + size });
      }
      return spans;
    case 'cumulate': {
      const start = startOf(time, offset, size);
      for (let end = startOf(time, offset, step) + step; end <= start + size; end += step)
        spans.push({ start, end });
      return spans;
    }
    case 'session':
      return [{ start: time, end: time + window.gap }];
    case 'none':
      return [{ start: MIN_TIME, end: MAX_TIME }];
  }
}

export function mostWindowsPerRecord({ size, slide, step }: JobWindow): number {
  return slide || step ? Math.ceil(size / (slide || step)) : 1;
}

export function describeStage({ kind, time, size, slide, step, gap, offset }: JobWindow): StageTrace {
  if (kind === 'none') return { waitsForWatermark: false, windows: undefined };
  const merges = kind === 'session';
  const grid = merges ? undefined : { size: slide || step || size, offset };
  return { waitsForWatermark: time === 'event', windows: { length: size || gap, merges, grid } };
}
