import type { ReactElement } from 'react';
import { markWidth } from '../kit/RecordMark';
import { markLabel } from '../kit/describe';
import { BarrierBar } from './BarrierBar';
import { RecordToken } from './RecordToken';
import type { Scene } from './scene';
import { arrivalAt, HOP } from './timing';
import { Traveller } from './Traveller';
import { wiresAlong } from './wires';

/** What goes along the wires in this step. */
export function Travellers({ scene }: { scene: Scene }): ReactElement {
  const { layout, action, snapshots, props } = scene;
  const { flow, wires } = layout;
  const { journey } = action;
  const way = wiresAlong(journey?.channels ?? [], wires);
  const markLength = journey && flow === 'across' ? markWidth(markLabel(journey.record), 12) : 24;
  const hasSlots = (id: number): boolean =>
    layout.blocks.some(({ card, nodes }) => card.slots.rows > 0 && nodes.some((node) => node.id === id));
  const trip = way.length * HOP * 0.8;

  return (
    <g>
      {!props.still &&
        wiresAlong(action.watermarks, wires).map((wire) => (
          <Traveller
            key={wire.channels[0]!.id}
            wires={[wire]}
            flow={flow}
            delay={arrivalAt(scene, wire.channels[0]!.from)}
          >
            <circle r={6} className="fill-watermark stroke-surface" strokeWidth={1.5} />
          </Traveller>
        ))}
      {wiresAlong(action.barriers, wires).map((wire) => {
        const { id, from, to } = wire.channels[0]!;
        return (
          <Traveller
            key={id}
            wires={[wire]}
            flow={flow}
            rest={snapshots.has(to) || hasSlots(to) ? undefined : 12}
            delay={arrivalAt(scene, from)}
          >
            <BarrierBar flow={flow} />
          </Traveller>
        );
      })}
      {!props.still &&
        wiresAlong(action.results, wires).map((wire) => (
          <Traveller key={wire.channels[0]!.id} wires={[wire]} flow={flow} delay={trip} duration={HOP * 1.5}>
            <rect x={-8} y={-8} width={16} height={16} rx={5} className="fill-fired stroke-surface" />
          </Traveller>
        ))}
      {journey && way.length > 0 && (
        <Traveller
          wires={way}
          flow={flow}
          rest={journey.isUnderway ? undefined : markLength / 2 + 10}
          delay={0}
          duration={trip + HOP}
        >
          <RecordToken scene={scene} record={journey.record} isPassing={journey.isUnderway} />
        </Traveller>
      )}
    </g>
  );
}
