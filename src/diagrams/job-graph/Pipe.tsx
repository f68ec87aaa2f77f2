import type { ReactElement } from 'react';
import { recordOf, stepAt } from '../../engine/trace/lookup';
import type { Flight } from '../../engine/trace/trace';
import { humanDuration } from '../../i18n/time-format';
import { markWidth } from '../kit/RecordMark';
import { fitText, textWidth } from '../kit/text-width';
import { markLabel } from '../kit/describe';
import { BarrierBar } from './BarrierBar';
import { PIPE_DROP, pipeStart } from './block';
import { CARD } from './card-plan';
import { fitting, queuePositions, type Queued } from './queue';
import { RecordToken } from './RecordToken';
import type { Scene } from './scene';
import type { CardProps } from './TaskCard';

const MOST_SHOWN = 12;
const INSET = 10;

function itemOf(flight: Flight, scene: Scene): Queued & { flight: Flight; text: string } {
  const { trace, step, wording } = scene;
  const { element, sentAt, dueAt } = flight;
  const progress = dueAt > sentAt ? Math.min(1, (stepAt(trace, step).at - sentAt) / (dueAt - sentAt)) : 1;
  if (element.kind === 'barrier') return { flight, progress, text: '', width: 8 };
  if (element.kind === 'record') {
    return { flight, progress, text: '', width: markWidth(markLabel(recordOf(trace, element.record)), 12) };
  }
  const status =
    element.kind === 'status' && (element.idle ? wording.words.idle : wording.words.table.active);
  const text = status || 'W';
  return { flight, progress, text, width: textWidth(text, CARD.smallSize) + 9 };
}

/** The slow stretch of the channels that leave a subtask, and what is on its way along it. */
export function Pipe({ scene, block, node }: CardProps): ReactElement {
  const { trace, layout, wording } = scene;
  const { x, y } = pipeStart(block, layout.flow);
  const length = block.pipeLength;
  const { delay } = scene.structure.outputs[node.id]![0]!;
  const flights = scene.flights.get(node.id) ?? [];
  const room = length - INSET - 2;

  const items = fitting(
    flights.slice(0, MOST_SHOWN).map((flight) => itemOf(flight, scene)),
    room,
  );
  const positions = queuePositions(items, INSET, length - 2);
  // Each watermark's value stands above it, as near as the others allow.
  const values = fitting(
    items.flatMap(({ flight: { element } }, index) => {
      if (element.kind !== 'watermark') return [];
      const text = wording.format.time(element.value);
      const width = textWidth(text, CARD.smallSize) + 2;
      return [{ text, width, progress: (positions[index]! - width / 2 - INSET) / Math.max(1, room - width) }];
    }),
    room,
  );
  const unseen = flights.length > items.length ? `+${flights.length - items.length}` : '';
  const captionRoom = length - INSET - textWidth(`${unseen} `, CARD.smallSize);
  const caption = wording.words.delay(humanDuration(delay));

  return (
    <g data-pipe={node.id} transform={`translate(${x} ${y})`} fontSize={CARD.smallSize}>
      {delay > 0 && (
        <rect y={-7} width={length} height={14} rx={layout.flow === 'down' ? 7 : 0} className="fill-sunken" />
      )}
      <path
        d={`${layout.flow === 'down' ? `M6 ${-PIPE_DROP}V0` : 'M0 0'}H${length}`}
        className="fill-none stroke-edge"
        strokeWidth={1.25}
        opacity={0.75}
      />
      <g className="fill-muted">
        {delay > 0 && (
          <text x={INSET} y={26}>
            {fitText(caption, CARD.smallSize, captionRoom)}
          </text>
        )}
        <text x={length - 4} y={26} textAnchor="end">
          {unseen}
        </text>
      </g>
      {queuePositions(values, INSET, length - 2).map((centre, index) => (
        <text key={index} x={centre} y={-16} textAnchor="middle" fontWeight={600} className="fill-watermark">
          {values[index]!.text}
        </text>
      ))}
      {items.map(({ flight, text, width }, index) => {
        const { element, sentStep } = flight;
        const isWatermark = element.kind === 'watermark';
        return (
          <g
            key={`${sentStep} ${Object.values(element).join()}`}
            data-flight={element.kind}
            className="graph-slide"
            style={{ transform: `translateX(${positions[index]}px)` }}
          >
            {element.kind === 'record' && (
              <RecordToken scene={scene} record={recordOf(trace, element.record)} />
            )}
            {element.kind === 'barrier' && <BarrierBar flow="across" />}
            {text && (
              <>
                <rect
                  x={-width / 2}
                  y={-10}
                  width={width}
                  height={20}
                  rx={5}
                  strokeDasharray="4 2"
                  className={
                    isWatermark ? 'fill-watermark-soft stroke-watermark' : 'fill-surface stroke-edge'
                  }
                />
                <text
                  dy="0.36em"
                  textAnchor="middle"
                  fontWeight={600}
                  className={isWatermark ? 'fill-watermark' : 'fill-muted'}
                >
                  {text}
                </text>
              </>
            )}
          </g>
        );
      })}
    </g>
  );
}
