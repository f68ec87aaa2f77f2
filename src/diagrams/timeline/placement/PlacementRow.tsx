import type { ReactElement } from 'react';
import { recordOfStep } from '../../../analysis/records';
import { textWidth } from '../../shared/text-width';
import type { TimeScale } from '../../shared/time-scale';
import { GutterLabel } from '../GutterLabel';
import { TEXT } from '../Label';
import type { Layout } from '../layout';
import { useScene } from '../scene';
import { DenseRow } from './DenseRow';
import { FiringFlag } from './FiringFlag';
import { marksOf } from './marks';
import { Pins } from './Pins';
import { PlacedRecord, type Point } from './PlacedRecord';
import type { Row } from './rows';
import type { SlotState } from './slot-state';
import { spanKey } from './slots';
import { TIER_HEIGHTS } from './spots';
import type { PlacedRow } from './stage-layout';
import { windowFrame } from './window-frame';
import { WindowBox } from './WindowBox';

const INKS: Record<Row['kind'], [name: string, bars: string]> = {
  key: ['fill-ink', 'stroke-edge'],
  all: ['fill-muted', 'stroke-ink'],
  'side-output': ['fill-side', 'stroke-side'],
  dropped: ['fill-dropped', 'stroke-dropped'],
  lost: ['fill-dropped', 'stroke-dropped'],
};

interface PlacementRowProps {
  layout: Layout;
  placed: PlacedRow;
  /** For each shelf. */
  states: SlotState[][];
  scale: TimeScale;
  lineX: number;
  origin: Point | undefined;
}

/** One key's windows with their records, or a tray. */
export function PlacementRow({
  layout,
  placed,
  states,
  scale,
  lineX,
  origin,
}: PlacementRowProps): ReactElement {
  const scene = useScene();
  const { trace, step, words, common } = scene;
  const { row, shelves, windows, top, height, tops, heights } = placed;
  const [nameInk, barInk] = INKS[row.kind];
  const keyName = row.key ? words.key(row.key) : common.noKey;
  const name = row.kind === 'key' ? keyName : words.rows[row.records.length > 0 ? row.kind : 'empty'];
  const isBare = row.key && (layout.isNarrow || textWidth(name, TEXT) > scale.from - layout.margin - 4);
  const floors = shelves.map((shelf, index) => {
    const spare = heights[index]! - shelf.height;
    return tops[index]! + shelf.header + spare / 2 + shelf.tiers * TIER_HEIGHTS[placed.marks] + 1.5;
  });
  const current = recordOfStep(trace, step)?.id;
  // This step's record is drawn last, so that it travels over the others.
  const marks = marksOf(scene, placed, scale, states, floors).toSorted(
    (a, b) => Number(a.record.id === current) - Number(b.record.id === current),
  );
  return (
    <g data-row={row.kind} data-key={row.kind === 'key' ? row.key : undefined}>
      <rect x={scale.from} y={top} width={scale.to - scale.from} height={height} fill="transparent" />
      <g>
        <title>{name}</title>
        <GutterLabel
          layout={layout}
          y={top + height / 2}
          text={isBare ? row.key : name}
          className={nameInk}
        />
      </g>
      {states.flatMap((shelf, index) =>
        shelf
          .filter(({ phase }) => phase !== 'future')
          .map((state) => (
            <WindowBox
              key={spanKey(state.slot)}
              row={row}
              state={state}
              shelf={shelves[index]!}
              frame={windowFrame(state.slot, scale, tops[index]!, heights[index]!)}
              lineX={lineX}
            />
          )),
      )}
      {(placed.marks === 'density' || windows === 'ticks') && (
        <DenseRow placed={placed} scale={scale} floor={floors[0]!} barInk={barInk} />
      )}
      {(windows === 'bars' || windows === 'lines') && <Pins layout={placed} tops={tops} marks={marks} />}
      {marks.map(({ key, ...mark }) => (
        <PlacedRecord key={key} {...mark} row={row} style={placed.marks} origin={origin} lineX={lineX} />
      ))}
      <FiringFlag placed={placed} scale={scale} />
    </g>
  );
}
