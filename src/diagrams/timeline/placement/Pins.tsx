import type { ReactElement } from 'react';
import { recordOfStep } from '../../../analysis/records';
import { windowOf } from '../../../engine/trace/lookup';
import type { RecordTrace } from '../../../engine/trace/trace';
import { isPicked, useScene } from '../scene';
import type { RowLayout } from './row-layout';
import { spanKey } from './slots';

interface PinsProps {
  layout: RowLayout;
  /** The top of each shelf. */
  tops: number[];
  marks: { record: RecordTrace; x: number; y: number }[];
}

/** Under each record, a dot on every window that took it and a cross on every one that it missed. */
export function Pins({ layout, tops, marks }: PinsProps): ReactElement {
  const scene = useScene();
  const { trace, step } = scene;
  const isThin = layout.windows === 'lines';
  const yOf = new Map(
    layout.shelves.flatMap(({ slots }, shelf) =>
      slots.map((slot) => [spanKey(slot), tops[shelf]! + (isThin ? 2.5 : 0)] as const),
    ),
  );
  let [stems, dots, crosses] = ['', '', ''];
  for (const { record, x, y } of marks) {
    if (record.placedStep > step) continue;
    const taken = record.windows.flatMap((id) => yOf.get(spanKey(windowOf(trace, id))) ?? []);
    const missed = record.missed.flatMap((span) => yOf.get(spanKey(span)) ?? []);
    for (const top of taken) dots += `M${x} ${top}h0`;
    for (const top of missed) crosses += `M${x - 4} ${top - 4}l8 8m0-8l-8 8`;
    const isLit = recordOfStep(trace, step) === record || isPicked(scene, 'record', record.id);
    if (isLit) for (const top of [...taken, ...missed]) stems += `M${x} ${y}V${top}`;
  }
  return (
    <g data-pins strokeLinecap="round" pointerEvents="none">
      <path d={stems} className="stroke-glow" strokeWidth={4} opacity={0.7} />
      <path d={dots} className="stroke-ink" strokeWidth={isThin || layout.marks === 'dots' ? 5 : 9} />
      <path d={crosses} className="stroke-dropped" strokeWidth={2.5} />
    </g>
  );
}
