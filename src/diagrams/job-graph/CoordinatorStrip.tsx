import { Check, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { isEntity } from '../../analysis/entity';
import { checkpointOf } from '../../engine/trace/lookup';
import type { CheckpointTrace } from '../../engine/trace/trace';
import { Pointable } from '../kit/Pointable';
import { textWidth } from '../kit/text-width';
import { CARD } from './card-plan';
import { JobStatus } from './JobStatus';
import { MARGIN, STRIP_HEIGHT } from './layout';
import { checkpointPhase, checkpointsStarted, taskCount } from './recovery';
import type { Scene } from './scene';

const LOOKS = {
  running: { box: 'fill-barrier', text: 'text-surface', Icon: undefined },
  complete: { box: 'fill-barrier-soft', text: 'text-barrier', Icon: Check },
  aborted: { box: 'fill-sunken', text: 'text-muted', Icon: X },
};
const STATUS_WIDTH = 290;

interface Chip {
  checkpoint: CheckpointTrace;
  text: string;
  width: number;
}

/** The latest checkpoints that fit, oldest first. */
function chipsOf({ trace, step, wording }: Scene, room: number): Chip[] {
  const chips: Chip[] = [];
  let left = room;
  for (let id = checkpointsStarted(trace, step) - 1; id >= 0; id--) {
    const checkpoint = checkpointOf(trace, id);
    const isRunning = checkpointPhase(checkpoint, step) === 'running';
    const acks = checkpoint.acks.filter((ack) => ack.step <= step).length;
    const progress = isRunning ? ` · ${wording.words.coordinator.acks(acks, taskCount(trace))}` : '';
    const text = checkpoint.number + progress;
    const width = textWidth(text, CARD.titleSize) + (isRunning ? 16 : 32);
    if ((left -= width + 5) < 0) break;
    chips.unshift({ checkpoint, text, width });
  }
  return chips;
}

/** The checkpoint coordinator's list, and whether the job is running. */
export function CoordinatorStrip({ scene }: { scene: Scene }): ReactElement {
  const { trace, step, layout, props } = scene;
  const { coordinator: words } = scene.wording.words;
  const width = layout.width - 2 * MARGIN;
  const start = textWidth(words.title, CARD.titleSize) + 10;
  const sharesRow = width > 2 * STATUS_WIDTH && layout.stripHeight === STRIP_HEIGHT;
  const chips = chipsOf(scene, width - start - (sharesRow ? STATUS_WIDTH : 0));
  const baseline = { y: 13, dy: '0.36em' };

  return (
    <g transform={`translate(${MARGIN} 6)`} fontSize={CARD.titleSize} fontWeight={600}>
      {trace.job.checkpoints && (
        <text {...baseline} className="fill-barrier">
          {words.title}
        </text>
      )}
      {trace.job.checkpoints && chips.length === 0 && (
        <text x={start} {...baseline} fontWeight={400} className="fill-muted">
          {words.none}
        </text>
      )}
      {chips.map(({ checkpoint, text, width: length }, index) => {
        const { id, number, completedStep } = checkpoint;
        const phase = checkpointPhase(checkpoint, step);
        const { box, text: colour, Icon } = LOOKS[phase];
        const x = chips.slice(0, index).reduce((sum, chip) => sum + chip.width + 5, start);
        const isLit =
          completedStep === step ||
          [props.focus, props.selection].some((entity) => isEntity(entity, 'checkpoint', id));
        const label = phase === 'running' ? words.name(text) : `${words.name(number)}, ${words[phase]}`;
        return (
          <g key={id} data-checkpoint={phase} transform={`translate(${x} 0)`} className={colour}>
            <Pointable entity={{ kind: 'checkpoint', id }} label={label} diagram={props}>
              <rect
                width={length}
                height={26}
                rx={8}
                className={`${box} ${isLit ? 'stroke-glow' : ''}`}
                strokeWidth={3.5}
              />
              <text x={8} {...baseline} fill="currentColor">
                {text}
              </text>
              {Icon && <Icon x={length - 21} y={6} size={14} strokeWidth={3} />}
            </Pointable>
          </g>
        );
      })}
      <JobStatus scene={scene} right={width} top={Math.max(0, layout.stripHeight - STRIP_HEIGHT)} />
    </g>
  );
}
