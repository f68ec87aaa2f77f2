import type { ReactElement } from 'react';
import { nodeOf, valueAt, type Channel } from '../../engine/trace';
import { sourceLetter } from '../../i18n/node-name';
import { arrivalAt, changesAt, timed } from './action';
import { CARD } from './card-plan';
import { holdsBarrier } from './job-state';
import type { CardProps, Scene } from './scene';
import { slotTop } from './wiring';

const LOOKS = {
  lowest: { box: 'fill-watermark', text: 'fill-surface' },
  active: { box: 'fill-watermark-soft', text: 'fill-watermark' },
  idle: { box: 'fill-sunken', text: 'fill-muted' },
  blocked: { box: 'fill-barrier-soft', text: 'fill-barrier' },
  lagging: { box: 'fill-sunken', text: 'fill-muted' },
};

function stateOf(channel: Channel, { step, lowest }: Scene): keyof typeof LOOKS {
  return lowest.has(channel.from) ? 'lowest' : valueAt(channel.status, step);
}

/** Where there are more inputs than rows, those that are furthest behind. */
function inputsToShow(inputs: Channel[], rows: number, step: number): Channel[] {
  if (inputs.length <= rows) return inputs;
  const rank = ({ status, watermark }: Channel): number =>
    valueAt(status, step) === 'active' ? valueAt(watermark, step) : Infinity;
  return inputs.toSorted((a, b) => rank(a) - rank(b) || 0).slice(0, rows - 1);
}

/** The watermark that a task holds for each of its input channels. */
export function InputSlots({ scene, block, node }: CardProps): ReactElement {
  const { trace, step, wording } = scene;
  const { width: slotWidth, rows } = block.card.slots;
  const inputs = scene.structure.inputsOf(node.id);
  const shown = inputsToShow(inputs, rows, step);
  const box = { x: 4, y: 1, width: slotWidth - 4, height: CARD.slotRow - 2, rx: 5 };
  const middle = { y: CARD.slotRow / 2, dy: '0.36em' };

  return (
    <g fontSize={CARD.smallSize}>
      {shown.map((channel, row) => {
        const { group, index } = nodeOf(trace, channel.from);
        const state = stateOf(channel, scene);
        const value = valueAt(channel.watermark, step);
        const isNumber = Number.isFinite(value) && state !== 'idle';
        const isBlocked = valueAt(channel.blocked, step);
        const look = LOOKS[isBlocked && state !== 'lowest' ? 'blocked' : state];
        const hasMoved = changesAt(channel.watermark, step);
        return (
          <g
            key={`${channel.id} ${hasMoved && step}`}
            data-slot={state}
            data-blocked={isBlocked || undefined}
            transform={`translate(0 ${slotTop(block, row)})`}
            className={`${look.text} ${hasMoved ? 'graph-appear' : ''}`}
            style={hasMoved ? timed(arrivalAt(scene.action, node.id)) : undefined}
          >
            <rect {...box} className={`${look.box} ${isBlocked ? 'stroke-barrier' : ''}`} strokeWidth={2} />
            {holdsBarrier(scene, channel) && (
              <rect {...box} data-barrier x={-2} width={7} rx={2.5} className="fill-barrier" />
            )}
            <text x={8} {...middle}>
              {node.role === 'two-input' ? sourceLetter(group) + index : index}
            </text>
            <text
              x={slotWidth - 5}
              {...middle}
              textAnchor="end"
              fontSize={isNumber ? CARD.slotSize : undefined}
              fontWeight={isNumber ? 650 : undefined}
              textDecoration={state === 'lagging' ? 'line-through' : undefined}
            >
              {state === 'idle' ? wording.words.idle : wording.format.time(value)}
            </text>
          </g>
        );
      })}
      {shown.length < inputs.length && (
        <text x={8} y={slotTop(block, shown.length) + middle.y} dy={middle.dy} className="fill-muted">
          {wording.words.more(inputs.length - shown.length)}
        </text>
      )}
    </g>
  );
}
