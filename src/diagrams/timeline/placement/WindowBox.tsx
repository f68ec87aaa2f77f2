import type { ReactElement } from 'react';
import { isEntity } from '../../../analysis/entity';
import { recordOfStep } from '../../../analysis/records';
import { Again } from '../Again';
import { Label } from '../Label';
import { Pill, RESULT_TONES } from '../Pill';
import { entityKey, useScene } from '../scene';
import { topMarks, type Shelf } from './row-layout';
import type { Row } from './rows';
import type { SlotPhase, SlotState } from './slot-state';
import { spanKey } from './slots';
import type { Rectangle } from './window-frame';
import { windowLabels, windowTitle } from './window-labels';

const STYLES: Partial<Record<SlotPhase, { outline: string; ink?: string; dashed?: boolean }>> = {
  open: { outline: 'stroke-edge' },
  kept: { outline: 'stroke-fired', ink: 'fill-fired' },
  wiped: { outline: 'stroke-dropped', ink: 'fill-dropped', dashed: true },
  never: { outline: 'stroke-edge', dashed: true },
};

interface WindowBoxProps {
  row: Row;
  state: SlotState;
  shelf: Shelf;
  frame: Rectangle;
  /** Where the watermark's line passes. */
  lineX: number;
}

/** A window's outline, bounds, phase and results. Its fill and glow are in the row's backdrop. */
export function WindowBox({ row, state, shelf, frame, lineX }: WindowBoxProps): ReactElement {
  const scene = useScene();
  const { trace, step } = scene;
  const { slot, window, phase } = state;
  const id = window?.id ?? -1;
  const { outline, ink, dashed } = STYLES[phase] ?? {};
  const isSelected = isEntity(scene.selection, 'window', id);
  const { focus } = scene;
  const subject = focus?.kind === 'record' ? trace.records[focus.id] : recordOfStep(trace, step);
  const wasMissed =
    subject?.key === row.key &&
    subject.stage === row.stage &&
    subject.placedStep <= step &&
    subject.missed.some((span) => spanKey(span) === spanKey(slot));
  const hasFooter = shelf.footer > 0;
  const isLine = frame.height < 20;
  const { labels, results } = windowLabels(scene, state, step, {
    left: frame.x,
    right: frame.x + (isLine ? 0 : frame.width),
    hasFooter,
    lineX,
    marks: shelf.header === 0 ? topMarks(shelf) : [],
  });
  const upper =
    frame.y +
    (shelf.tiers > 0
      ? 15 + (shelf.header === 0 ? (frame.height - shelf.height) / 2 + 1 : 0)
      : frame.height / 2 + 0.5);
  const lower = hasFooter ? frame.y + frame.height - 18 : upper;
  return (
    <g
      data-window={spanKey(slot)}
      data-key={window?.key}
      data-phase={phase}
      data-entity={window && entityKey('window', id)}
    >
      <title>{windowTitle(scene, state, step)}</title>
      <rect
        {...frame}
        fill="transparent"
        data-selected={isSelected || undefined}
        className={isSelected ? 'stroke-ink' : wasMissed ? 'stroke-dropped' : outline}
        strokeWidth={isLine ? 1 : 1.5}
        strokeDasharray={dashed || wasMissed ? '5 4' : undefined}
      />
      {labels.map(({ role, text, size, x, width }) => (
        <Label
          key={role}
          x={role === 'aggregate' ? x + width : x}
          y={role === 'bounds' ? upper : lower}
          fontSize={size}
          textAnchor={role === 'aggregate' ? 'end' : undefined}
          fontWeight={role === 'bounds' ? 500 : undefined}
          className={role === 'phase' ? ink : role === 'bounds' && phase !== 'gone' ? 'fill-ink' : undefined}
          crossedAt={lineX > x && lineX < x + width && lineX}
        >
          {text}
        </Label>
      ))}
      {results.map(({ firing, text, size, x }) => (
        <g
          key={firing.id}
          data-result={firing.value}
          data-timing={firing.timing}
          className={firing.step === step ? 'tl-pop' : undefined}
        >
          <Pill
            text={text}
            tone={RESULT_TONES[firing.timing]}
            x={x}
            y={lower}
            size={size}
            glow={firing.step === step}
          />
          {firing.repeats !== undefined && <Again x={x} y={lower - 10} />}
        </g>
      ))}
    </g>
  );
}
