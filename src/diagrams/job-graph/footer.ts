import type { Trace } from '../../engine/trace/trace';
import type { JobGraphMessages } from '../../i18n/job-graph/en';
import { textWidth } from '../kit/text-width';
import type { Point } from './block';
import { CARD } from './card-plan';
import { flowRows } from '../shared/flow-rows';
import type { Structure } from './structure';
import type { Wording } from './wording';

export type LegendKey = keyof JobGraphMessages['legend'];

export const FOOTER = { row: 24, symbol: 21, spacing: 14 } as const;

/** The key to the symbols that this run uses, and the three phases of a watermark's arrival. */
export interface Footer {
  height: number;
  legend: ({ key: LegendKey } & Point)[];
  phases: Point[];
}

function legendKeys({ job, channels, timers }: Trace, { stages, inputs }: Structure): LegendKey[] {
  const used: Record<LegendKey, boolean> = {
    generator: true,
    clock: true,
    lowest: stages.flat().some(({ nodes, role }) => role !== 'sink' && inputs[nodes[0]!.id]!.length > 1),
    lagging: channels.some((channel) => channel.status.values.includes('lagging')),
    blocked: channels.some((channel) => channel.blocked.values.length > 0),
    timer: timers.length > 0,
    cleanup: job.windows.some((window) => window.allowedLateness > 0),
    snapshot: job.checkpoints !== undefined,
  };
  return (Object.keys(used) as LegendKey[]).filter((key) => used[key]);
}

export function footerOf(trace: Trace, structure: Structure, width: number, { words }: Wording): Footer {
  const widthOf = (text: string): number => FOOTER.symbol + textWidth(text, CARD.smallSize);
  const middleOf = (row: number): number => (row + 0.5) * FOOTER.row;
  const keys = legendKeys(trace, structure);
  const { time, kind } = trace.job.windows[0];
  const widths = time === 'event' && kind !== 'none' ? words.phases.map(widthOf) : [];
  const together = widths.reduce((total, length) => total + length + FOOTER.spacing, -FOOTER.spacing);

  // The phases keep together, on the right where the row has room for them.
  const places = flowRows(
    [...keys.map((key) => widthOf(words.legend[key])), together],
    width,
    FOOTER.spacing,
  );
  const start = places.pop()!;
  const phases = flowRows(widths, width, FOOTER.spacing).map(({ x, row }) => ({
    x: x + (start.x > 0 ? width - together : 0),
    y: middleOf(start.row + row),
  }));
  const legend = keys.map((key, index) => ({ key, x: places[index]!.x, y: middleOf(places[index]!.row) }));
  return { height: (phases.at(-1) ?? legend.at(-1)!).y + FOOTER.row / 2, legend, phases };
}
