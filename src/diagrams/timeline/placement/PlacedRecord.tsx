import type { CSSProperties, ReactElement } from 'react';
import type { RecordTrace } from '../../../engine/trace/trace';
import { textWidth } from '../../shared/text-width';
import { recordTitle } from '../describe';
import { Label, SMALL, TEXT } from '../Label';
import { DOT_RADIUS, RecordFigure } from '../RecordFigure';
import { isPicked, entityKey, useScene } from '../scene';
import { landingStep, type Row } from './rows';
import type { MarkStyle } from './spots';

export interface Point {
  x: number;
  y: number;
}

interface PlacedRecordProps extends Point {
  record: RecordTrace;
  row: Row;
  style: MarkStyle;
  captionX?: number;
  absent?: 'missed' | 'cleared';
  /** How many times the window counts this event. */
  times?: number;
  /** Where this step's record sets off from. */
  origin: Point | undefined;
  /** Where the watermark's line passes. */
  lineX: number;
}

export function PlacedRecord({
  record,
  row,
  style,
  absent,
  times = 1,
  x,
  y,
  captionX = x,
  origin,
  lineX,
}: PlacedRecordProps): ReactElement {
  const scene = useScene();
  const { step, format } = scene;
  const landing = landingStep(row, record);
  const look = landing > step ? 'upcoming' : row.kind === 'lost' ? 'lost' : record.fate;
  const data = {
    'data-record': record.event,
    'data-fate': absent ?? look,
    'data-entity': entityKey('record', record.id),
  };
  const isPlain =
    look === 'on-time' &&
    !absent &&
    times === 1 &&
    landing !== step &&
    !(record.event !== undefined && scene.differing?.has(record.event));
  // Hundreds of these are redrawn for each move of a drag, so the usual one is a single element.
  if (style === 'dots' && isPlain && !isPicked(scene, 'record', record.id)) {
    return (
      <circle cx={x} cy={y} r={DOT_RADIUS} className="fill-ink stroke-surface" {...data}>
        <title>{recordTitle(scene, record.event, record, look)}</title>
      </circle>
    );
  }
  const travel = landing === step &&
    origin && { '--from': `translate(${origin.x - x}px, ${origin.y - y}px)` };
  return (
    <g transform={`translate(${x} ${y})`} {...data}>
      <g
        className={travel ? 'tl-travel' : undefined}
        style={(travel || undefined) as CSSProperties | undefined}
      >
        <RecordFigure
          event={record.event}
          record={record}
          look={look}
          absent={absent}
          dot={style === 'dots'}
        />
        {times > 1 && (
          <g data-times={times}>
            <circle cx={-20} cy={-9} r={11} className="fill-barrier stroke-surface" />
            <Label
              x={-20}
              y={-9}
              textAnchor="middle"
              fontSize={SMALL}
              fontWeight={600}
              className="fill-surface"
            >
              ×{times}
            </Label>
          </g>
        )}
      </g>
      {style === 'captioned' && (
        <Label
          x={captionX - x}
          crossedAt={Math.abs(lineX - captionX) < textWidth(format.time(record.ts), TEXT) / 2 && lineX - x}
          y={24}
          textAnchor="middle"
          className={travel ? 'tl-after fill-muted' : undefined}
        >
          {format.time(record.ts)}
        </Label>
      )}
    </g>
  );
}
