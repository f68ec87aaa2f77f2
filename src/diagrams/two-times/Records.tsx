import type { ReactElement } from 'react';
import { stepAt } from '../../engine/trace/lookup';
import { Pointable } from '../kit/Pointable';
import { RecordMark } from '../kit/RecordMark';
import { lookOf, type Arrival } from './arrivals';
import { RADIUS, type Placed } from './marks';
import { lookName, type Scene } from './scene';

/** Each record where it arrived. One that had to move aside keeps a line to its true place. */
export function Records({ scene }: { scene: Scene }): ReactElement {
  const { view, trace, step, marks, words, spotlight } = scene;
  const { records: shown, litRecords: lit } = marks;

  function tailOf({ item: { record, at }, x, y, spot }: Placed<Arrival>): string {
    const leader = spot && (spot.x !== x || spot.y !== y) ? `M${x} ${y}L${spot.x} ${spot.y}` : '';
    const judgedAt = record && record.placedStep <= step ? stepAt(trace, record.placedStep).at : at;
    // A record that was held up on its way meets a later watermark than the one beside it.
    return judgedAt > at ? `${leader}M${x} ${y}V${Math.max(0, view.y(judgedAt))}m-4 0h8` : leader;
  }

  return (
    <g>
      <path d={shown.map(tailOf).join('')} className="fill-none stroke-edge" />
      <path
        d={shown.map(({ x, y }) => `M${x} ${y}h0`).join('')}
        className="stroke-edge"
        strokeWidth={5}
        strokeLinecap="round"
      />
      {shown.map(({ item, x, y, spot }) => {
        const { event, record } = item;
        const look = lookOf(trace, item, step);
        const isTray = look === 'dropped' || look === 'side-output';
        const isLit = (record && lit.includes(record.id)) || (spotlight?.part === 'trays' && isTray);
        const mark = spot ? (
          <RecordMark look={look} label={event} x={spot.x} y={spot.y} radius={RADIUS} glow={isLit} />
        ) : (
          <RecordMark
            look={look}
            x={x}
            y={y}
            radius={look === 'on-time' || look === 'upcoming' ? 4 : 6}
            glow={isLit}
          />
        );
        return (
          <g key={`${event} ${item.step}`} data-record={event} data-look={look} data-lit={isLit || undefined}>
            {record ? (
              <Pointable
                entity={{ kind: 'record', id: record.id }}
                label={`${words.record(event)}, ${scene.format.time(item.ts)}, ${lookName(look, scene)}`}
                diagram={scene}
                pointerOnly={!spot || look === 'upcoming'}
              >
                {mark}
              </Pointable>
            ) : (
              mark
            )}
          </g>
        );
      })}
    </g>
  );
}
