import { recordOfStep } from '../../analysis/records';
import { firingOf, windowOf } from '../../engine/trace/lookup';
import type { Trace } from '../../engine/trace/trace';
import { laneMiddle } from './arrival/geometry';
import type { Flow } from './arrival/use-flow';
import type { Layout } from './layout';
import type { Point } from './placement/PlacedRecord';

/** Where this step's record comes from: its place in a lane, or the window whose result it is. */
export function originOf(trace: Trace, step: number, layout: Layout, flow: Flow): Point | undefined {
  const record = recordOfStep(trace, step);
  if (!record) return undefined;
  if (record.firing !== undefined) {
    const firing = firingOf(trace, record.firing);
    const { scale, rows } = layout.stages[0]!;
    const source = rows.find(({ row }) => row.kind === 'key' && row.key === record.key);
    return (
      source && { x: scale.x(windowOf(trace, firing.window).end) - 20, y: source.top + source.height / 2 }
    );
  }
  const item = flow.items.find(({ token }) => token.kind === 'record' && token.record === record);
  return item && { x: item.x + flow.shift, y: laneMiddle(layout.arrival, item.token.lane) };
}
