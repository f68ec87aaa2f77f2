import type { ReactElement } from 'react';
import { markWidth, RecordMark } from '../../diagrams/kit/RecordMark';
import { lookAt, markLabel } from '../../diagrams/kit/describe';
import { recordOf } from '../../engine/trace';
import { useRun } from '../store/lab';

const RADIUS = 13;

/** A record's mark as the diagrams draw it at a step. */
export function RecordIcon({ id, step }: { id: number; step: number }): ReactElement {
  const { trace } = useRun();
  const record = recordOf(trace, id);
  const label = markLabel(record);
  const [width, height] = [Math.ceil(markWidth(label, RADIUS)) + 8, 2 * RADIUS + 8];
  return (
    <svg aria-hidden width={width} height={height} className="shrink-0 tabular-nums">
      <RecordMark
        look={lookAt(trace, record.event, record, step)}
        label={label}
        x={width / 2}
        y={height / 2}
      />
    </svg>
  );
}
