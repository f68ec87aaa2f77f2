import type { ReactElement } from 'react';
import { checkpointOf } from '../../engine/trace/lookup';
import { valueAt } from '../../engine/trace/series';
import { textWidth } from '../kit/text-width';
import { CARD } from './card-plan';
import { latestFailure } from './recovery';
import type { Scene } from './scene';

function statusOf({ trace, step, isDown, wording: { words, format } }: Scene): string | undefined {
  const failure = latestFailure(trace, step);
  const limit = Math.min(...trace.alignmentLimits.map((limits) => valueAt(limits, step)));
  if (!isDown && Number.isFinite(limit)) return words.driftLimit(format.time(limit));
  if (!failure) return undefined;
  if (isDown)
    return failure.restartAt === undefined ? words.failed : words.down(format.clock(failure.restartAt));
  const checkpoint = failure.checkpoint === undefined ? undefined : checkpointOf(trace, failure.checkpoint);
  return checkpoint ? words.restored(checkpoint.number) : words.restartedEmpty;
}

/** That the job is down, where alignment's limit stands, or what the job last restarted from. */
export function JobStatus({
  scene,
  right,
  top,
}: {
  scene: Scene;
  right: number;
  top: number;
}): ReactElement | null {
  const text = statusOf(scene);
  if (!text) return null;
  const width = textWidth(text, CARD.titleSize) + 16;
  return (
    <g data-job={scene.isDown ? 'down' : 'running'} transform={`translate(${right - width} ${top})`}>
      <rect width={width} height={26} rx={8} className={scene.isDown ? 'fill-dropped' : 'fill-sunken'} />
      <text
        x={width / 2}
        y={13}
        dy="0.36em"
        textAnchor="middle"
        className={scene.isDown ? 'fill-surface' : 'fill-muted'}
      >
        {text}
      </text>
    </g>
  );
}
