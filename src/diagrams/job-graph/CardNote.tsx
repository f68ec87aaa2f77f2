import type { ReactElement } from 'react';
import { fitText } from '../kit/text-width';
import { CARD, type CardPlan } from './card-plan';
import type { Note } from './note';

const BASELINES = { title: 17, value: 38, line: CARD.head + 11 };

/** Idle, paused or counting down, wherever the card has room to say so. */
export function CardNote({ note, plan, room }: { note: Note; plan: CardPlan; room: number }): ReactElement {
  const hasLine = plan.noteAt === 'line';
  return (
    <g data-note>
      <text
        x={hasLine ? 0 : room}
        y={BASELINES[plan.noteAt]}
        textAnchor={hasLine ? undefined : 'end'}
        fontSize={CARD.smallSize}
        fontWeight={note.isAlert ? 600 : undefined}
        className={note.isAlert ? 'fill-late' : 'fill-muted'}
      >
        {hasLine ? fitText(note.text, CARD.smallSize, room + CARD.padding / 2) : note.brief}
      </text>
      {note.countdown !== undefined && (
        <path
          d={`M0 ${plan.height - plan.body.y - 2}h${room * note.countdown}`}
          className="stroke-edge"
          strokeWidth={3}
        />
      )}
    </g>
  );
}
