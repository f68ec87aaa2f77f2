import { AlarmClock, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { operatorOf, windowOf } from '../../engine/trace/lookup';
import { fitText, textWidth } from '../kit/text-width';
import { CARD } from './card-plan';
import type { Scene } from './scene';
import type { CardProps } from './TaskCard';
import type { TimerGroup } from './timers';

const LOOKS = {
  pending: { box: 'fill-none', text: 'text-ink' },
  due: { box: 'fill-fired-soft stroke-fired', text: 'text-fired' },
  running: { box: 'fill-fired', text: 'text-surface' },
};

/** The keys that a time is set for, or else how many there are. */
function keysOf({ timers }: TimerGroup, { trace }: Scene, room: number): string {
  const keys = timers.slice(0, 8).map((timer) => windowOf(trace, timer.window).key);
  if (timers.length === 1)
    return room < 30 && textWidth(keys[0]!, CARD.smallSize) > room
      ? ''
      : fitText(keys[0]!, CARD.smallSize, room);
  const choices = [keys.length === timers.length && keys.join(' '), `×${timers.length}`];
  return choices.find((text) => text && textWidth(text, CARD.smallSize) <= room) || '';
}

/** A window subtask's earliest timers. */
export function TimerList({ scene, block, node, room }: CardProps & { room: number }): ReactElement | null {
  const { trace, wording, litWindows } = scene;
  const { groups, count } = scene.timers.get(node.id) ?? { groups: [], count: 0 };
  const { time } = operatorOf(trace, node.group);
  const write = time === 'event' ? wording.format.time : wording.format.clock;
  const shown = groups.slice(0, block.card.listRows);
  const unseen = shown.reduce((left, group) => left - group.timers.length, count);
  const baseline = { y: CARD.row / 2, dy: '0.36em' };
  if (block.card.listRows === 0) return null;

  return (
    <g transform={`translate(0 ${CARD.head - 1})`} fontSize={CARD.smallSize}>
      {count === 0 && (
        <text {...baseline} className="fill-muted">
          {wording.words.noTimers}
        </text>
      )}
      {shown.map((group, row) => {
        const Icon = group.isCleanup ? Trash2 : AlarmClock;
        const { box, text } = LOOKS[group.phase];
        const when = write(group.time);
        const more = row === shown.length - 1 && unseen > 0 ? `+${unseen}` : '';
        const keysAt = CARD.icon + textWidth(when, CARD.slotSize) + 5;
        const keyRoom = room - keysAt - (more ? textWidth(more, CARD.smallSize) + 4 : 0);
        const isLit = group.timers.some((timer) => litWindows.has(timer.window));
        return (
          <g
            key={group.time}
            data-timer={group.phase}
            transform={`translate(0 ${row * CARD.row})`}
            className={text}
            fill="currentColor"
          >
            <rect
              x={-4}
              y={0.5}
              width={room + 8}
              height={CARD.row - 1}
              rx={5}
              className={isLit && group.phase === 'pending' ? 'fill-glow' : box}
            />
            <Icon y={2.5} size={14} />
            <text x={CARD.icon} {...baseline} fontSize={CARD.slotSize} fontWeight={600}>
              {when}
            </text>
            <text x={keysAt} {...baseline}>
              {keysOf(group, scene, keyRoom)}
            </text>
            {more && keyRoom >= 0 && (
              <text
                x={room}
                {...baseline}
                textAnchor="end"
                className={group.phase === 'pending' ? 'fill-muted' : undefined}
              >
                {more}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
