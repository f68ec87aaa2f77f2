import type { ReactElement } from 'react';
import { isEntity } from '../../analysis/entity';
import { recordOfStep } from '../../analysis/records';
import type { RecordTrace } from '../../engine/trace/trace';
import { markWidth, RecordMark, type Look } from '../shared/RecordMark';
import { Again } from './Again';
import { markLabel, recordTitle } from './describe';
import { isPicked, useScene } from './scene';

export const RADIUS = 13;
export const DOT_RADIUS = 4.5;

interface RecordFigureProps {
  event: number | undefined;
  record: RecordTrace | undefined;
  look: Look;
  /** Too crowded for numbers, unless this is the record to look at. */
  dot?: boolean;
  /** Drawn where it is not counted: in a window that it missed, or that no longer holds it. */
  absent?: 'missed' | 'cleared';
}

/** A record's mark, centred on the origin, with all that this step and the reader add to it. */
export function RecordFigure({ event, record, look, dot, absent }: RecordFigureProps): ReactElement {
  const scene = useScene();
  const { trace, step, words } = scene;
  const isCurrent = record !== undefined && recordOfStep(trace, step) === record;
  const hasJustArrived = look === 'waiting' && event !== undefined && trace.arrivals[event - 1] === step;
  const glow = isCurrent || hasJustArrived || (record !== undefined && isPicked(scene, 'record', record.id));
  const isDot = dot && !glow;
  const radius = isDot ? DOT_RADIUS : RADIUS;
  const label = isDot ? '' : record ? markLabel(record) : String(event);
  const half = markWidth(label, radius) / 2;
  const differs = look !== 'upcoming' && event !== undefined && scene.differing?.has(event);
  const ring = { x: -half - 4, y: -radius - 4, width: 2 * half + 8, height: 2 * radius + 8, rx: radius + 4 };
  const notes = [absent && words.marks[absent], differs && words.differs].filter(Boolean);
  return (
    <>
      <title>{[recordTitle(scene, event, record, look), ...notes].join(' · ')}</title>
      <RecordMark look={absent ?? look} label={label} radius={radius} glow={glow} />
      {record?.replayed && !isDot && <Again x={half - 2} y={3 - radius} />}
      {differs && (
        <rect {...ring} rx={5} data-differs className="fill-none stroke-barrier" strokeWidth={2.5} />
      )}
      {record && isEntity(scene.selection, 'record', record.id) && (
        <rect {...ring} data-selected className="fill-none stroke-ink" strokeWidth={2} />
      )}
    </>
  );
}
