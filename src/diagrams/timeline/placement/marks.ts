import { recordOfStep } from '../../../analysis/records';
import { membersAt } from '../../../analysis/windows';
import { operatorOf } from '../../../engine/trace/lookup';
import type { RecordTrace } from '../../../engine/trace/trace';
import type { TimeScale } from '../../shared/time-scale';
import { RADIUS } from '../RecordFigure';
import { type Scene } from '../scene';
import type { RowLayout } from './row-layout';
import { landingStep, placeOf, TRAYS } from './rows';
import type { SlotState } from './slot-state';
import { TIER_HEIGHTS } from './spots';

export interface Mark {
  key: string;
  record: RecordTrace;
  x: number;
  y: number;
  captionX?: number;
  absent?: 'missed' | 'cleared';
  times?: number;
}

/** The records that windows hold, where a failure or a purge can have taken some away. */
function heldBy({ trace, step }: Scene, stage: number, states: SlotState[]): Set<RecordTrace> | undefined {
  if (trace.failures.length === 0 && !operatorOf(trace, stage).trigger.purging) return undefined;
  const windows = states.flatMap(({ window, phase }) => (window && phase !== 'wiped' ? [window] : []));
  return new Set(windows.flatMap((window) => membersAt(trace, window, step)));
}

/** Among density bars, only this step's record and the selected one get a mark. */
function singledOut(
  { trace, step, selection }: Scene,
  { row }: RowLayout,
  scale: TimeScale,
  y: number,
): Mark[] {
  const id = selection?.kind === 'record' ? selection.id : recordOfStep(trace, step)?.id;
  const record = trace.records[id ?? -1];
  if (record?.stage !== row.stage || landingStep(row, record) > step) return [];
  const isInTray = TRAYS.some((tray) => tray === record.fate);
  const belongs = row.kind === 'key' ? row.key === record.key && !isInTray : row.kind === record.fate;
  const x = scale.x(placeOf(trace, record));
  return belongs && x > scale.from && x < scale.to ? [{ key: `${record.id}`, record, x, y }] : [];
}

/** The marks to draw in a row at this step. `floors` are the lower edges of the shelves' stacks. */
export function marksOf(
  scene: Scene,
  layout: RowLayout,
  scale: TimeScale,
  states: SlotState[][],
  floors: number[],
): Mark[] {
  const { row, marks, windows, shelves } = layout;
  if (marks === 'density') return singledOut(scene, layout, scale, floors[0]! - 10);
  const { step } = scene;
  const tier = TIER_HEIGHTS[marks];
  const middle = marks === 'captioned' ? tier - RADIUS - 2 : tier / 2;
  // With the editor open, what is still to come can be dragged too.
  const showsFuture = scene.onAddRecord && !scene.hideFuture && row.kind !== 'lost';
  return shelves.flatMap(({ spots }, shelf) => {
    if (spots.length === 0) return [];
    const held =
      windows === 'ticks'
        ? undefined
        : heldBy(scene, row.stage, windows === 'boxes' ? states[shelf]! : states.flat());
    return spots.flatMap(({ readings, missed, x, captionX, tier: level }): Mark[] => {
      const landed = readings.findLast((reading) => landingStep(row, reading) <= step);
      const record = landed ?? (showsFuture && !readings[0]!.replayed ? readings[0] : undefined);
      if (!record) return [];
      const times = held && readings.filter((reading) => held.has(reading)).length;
      const isCleared = times === 0 && record.windows.length > 0;
      const absent = missed.includes(record) ? 'missed' : isCleared ? 'cleared' : undefined;
      const y = floors[shelf]! - level * tier - middle;
      return [{ key: `${shelf} ${record.id}`, record, x, y, captionX, times, absent: landed && absent }];
    });
  });
}
