import { memo, type ReactElement, type ReactNode } from 'react';
import type { RecordTrace } from '../../engine/trace/trace';
import { isNonEmpty, lastOf, type NonEmpty } from '../../scenario/non-empty';
import { markLabel } from '../kit/describe';
import { Pointable } from '../kit/Pointable';
import { markWidth, RecordMark } from '../kit/RecordMark';
import { arrivalAt, HOP, timed } from './action';
import type { Flow } from './block';
import type { Scene } from './scene';
import { BarrierBar } from './symbols';
import { beforeEnd, pathAlong, wiresAlong, type Wire } from './wires';

interface RecordTokenProps {
  scene: Scene;
  record: RecordTrace;
  litRecord: RecordTrace | undefined;
  /** It is seen only while it moves. */
  isPassing?: boolean;
}

export function RecordToken({ scene, record, litRecord, isPassing }: RecordTokenProps): ReactElement {
  const { step, action, wording } = scene;
  const label = markLabel(record);
  const look = record.placedStep <= step || record.fate === 'poison' ? record.fate : 'in-flight';
  const isLit = record === action.route?.record || record === litRecord;
  if (isPassing) return <RecordMark look={look} radius={12} />;
  const name = `${wording.words.table.record(label)}, ${wording.common.fates[look]}`;
  return (
    <Pointable entity={{ kind: 'record', id: record.id }} label={name} diagram={scene}>
      <RecordMark look={look} label={label} radius={12} glow={isLit} />
    </Pointable>
  );
}

interface AlongWiresProps {
  wires: NonEmpty<Wire>;
  flow: Flow;
  /** How far before the end it comes to rest. Without it, it goes into the card and is gone. */
  rest?: number;
  delay: number;
  duration?: number;
  children: ReactNode;
}

/** Moves its children along wires. They are drawn where they end up, so that the picture is right without motion too. */
function AlongWires({ wires, flow, rest, delay, duration, children }: AlongWiresProps): ReactElement {
  const end = beforeEnd(lastOf(wires), flow, rest ?? 0);
  const offsetPath = `path('${pathAlong(wires, flow, rest, end)}')`;
  return (
    <g transform={`translate(${end.x} ${end.y})`}>
      <g
        className={rest === undefined ? 'graph-travel graph-passing' : 'graph-travel'}
        style={{ ...timed(delay, duration), offsetPath }}
      >
        {children}
      </g>
    </g>
  );
}

/** What goes along the wires in this step. */
export const MovingMarks = memo(function MovingMarks({
  scene,
  litRecord,
}: {
  scene: Scene;
  litRecord: RecordTrace | undefined;
}): ReactElement {
  const { layout, action, snapshots, still } = scene;
  const { flow, wires } = layout;
  const { route } = action;
  const way = wiresAlong(route?.channels ?? [], wires);
  const markLength = route && flow === 'across' ? markWidth(markLabel(route.record), 12) : 24;
  const hasSlots = (id: number): boolean =>
    layout.blocks.some(({ card, nodes }) => card.slots.rows > 0 && nodes.some((node) => node.id === id));
  const trip = way.length * HOP * 0.8;

  return (
    <g>
      {!still &&
        wiresAlong(action.watermarks, wires).map((wire) => (
          <AlongWires
            key={wire.channels[0].id}
            wires={[wire]}
            flow={flow}
            delay={arrivalAt(scene.action, wire.channels[0].from)}
          >
            <circle r={6} className="fill-watermark stroke-surface" strokeWidth={1.5} />
          </AlongWires>
        ))}
      {wiresAlong(action.barriers, wires).map((wire) => {
        const { id, from, to } = wire.channels[0];
        return (
          <AlongWires
            key={id}
            wires={[wire]}
            flow={flow}
            rest={snapshots.has(to) || hasSlots(to) ? undefined : 12}
            delay={arrivalAt(scene.action, from)}
          >
            <BarrierBar flow={flow} />
          </AlongWires>
        );
      })}
      {!still &&
        wiresAlong(action.results, wires).map((wire) => (
          <AlongWires key={wire.channels[0].id} wires={[wire]} flow={flow} delay={trip} duration={HOP * 1.5}>
            <rect x={-8} y={-8} width={16} height={16} rx={5} className="fill-fired stroke-surface" />
          </AlongWires>
        ))}
      {route && isNonEmpty(way) && (
        <AlongWires
          wires={way}
          flow={flow}
          rest={route.isUnderway ? undefined : markLength / 2 + 10}
          delay={0}
          duration={trip + HOP}
        >
          <RecordToken
            scene={scene}
            record={route.record}
            litRecord={litRecord}
            isPassing={route.isUnderway}
          />
        </AlongWires>
      )}
    </g>
  );
});
