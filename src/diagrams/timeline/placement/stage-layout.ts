import { operatorOf } from '../../../engine/trace/lookup';
import type { TimeDomain } from '../../../scenario/types';
import type { TimeScale } from '../../shared/time-scale';
import { indexOf } from '../run-index';
import type { RunContext } from '../scene';

import { layOutRow, type RowLayout, type RowOptions } from './row-layout';
import type { Row } from './rows';

export interface PlacedRow extends RowLayout {
  top: number;
  /** Of each shelf. */
  tops: number[];
  heights: number[];
}

/** Which keys to show, when there are too many for a row each. */
export interface KeyChoice {
  first: number;
  /** The key of this step, which takes the last row if it is not on the page. */
  visiting: string | undefined;
}

export interface StageOptions extends RowOptions {
  /** How many keys a page holds; Infinity for no pages. */
  keysPerPage: number;
  /** Spare height for each shelf of boxes. */
  padding: number;
}

export interface KeyPage {
  y: number;
  first: number;
  count: number;
  total: number;
}

/** One window operator: its axis, the line of its watermark's flag, and its rows. */
export interface StageLayout {
  stage: number;
  domain: TimeDomain;
  scale: TimeScale;
  top: number;
  /** Missing where the stage above has the same axis. */
  axisY: number | undefined;
  flagY: number;
  rows: PlacedRow[];
  pager: KeyPage | undefined;
  bottom: number;
}

const ROW_GAP = 6;

function chooseKeys(
  keys: Map<string, Row>,
  count: number,
  { first, visiting }: KeyChoice,
): { rows: Row[]; first: number } {
  const start = Math.max(0, Math.min(first, keys.size - count));
  const page = [...keys.values()].slice(start, start + count + 1);
  const visitor = visiting === undefined ? undefined : keys.get(visiting);
  if (visitor && !page.includes(visitor)) page[count] = visitor;
  return { rows: page, first: start };
}

export function layOutStage(
  context: RunContext,
  {
    stage,
    scale,
    top,
    hasAxis,
    isNarrow,
  }: { stage: number; scale: TimeScale; top: number; hasAxis: boolean; isNarrow: boolean },
  options: StageOptions,
  choice: KeyChoice,
): StageLayout {
  const { keys, all, trays } = indexOf(context.trace).stages[stage]!;
  const headed = top + (isNarrow ? 22 : 0);
  const axisY = hasAxis ? headed + 22 : undefined;
  const flagY = (axisY ?? headed - 4) + 16;
  const rows: PlacedRow[] = [];
  let y = flagY + 17;
  const add = (row: Row, rowOptions: RowOptions, fixedHeight?: number): void => {
    const layout = layOutRow(context, row, scale, rowOptions);
    const padding = layout.windows === 'boxes' ? options.padding : options.padding / 6;
    const spare = fixedHeight
      ? (fixedHeight - layout.height) / layout.shelves.length
      : layout.windows === 'lines'
        ? padding / 2
        : padding;
    const heights = layout.shelves.map((shelf) => shelf.height + Math.max(0, spare));
    const tops = heights.map((height) => (y += height + layout.gap) - height - layout.gap);
    y -= layout.gap;
    rows.push({ ...layout, top: tops[0]!, tops, heights, height: y - tops[0]! });
    y += ROW_GAP;
  };

  let pager: KeyPage | undefined;
  if (keys.size <= options.keysPerPage + 1) for (const row of keys.values()) add(row, options);
  else {
    const page = chooseKeys(keys, options.keysPerPage, choice);
    const isDense = options.mostHeight < 30;
    if (isDense) add(all, options);
    const [pageTop, pitch] = [y + 2, options.mostHeight + (isDense ? 0 : ROW_GAP / 2)];
    page.rows.forEach((row, index) => {
      y = pageTop + index * pitch;
      add(row, options, options.mostHeight);
    });
    // The last page has no row to spare, and the rest of the picture must not move up.
    y = pageTop + (options.keysPerPage + 1) * pitch;
    pager = { y: isNarrow ? y + 13 : flagY, first: page.first, count: options.keysPerPage, total: keys.size };
    y += isNarrow ? 32 : ROW_GAP;
  }
  // With no records yet, an empty row gives the watermark somewhere to be, and a place to add one.
  if (keys.size === 0) add(all, options, 40 + options.padding);
  for (const tray of trays)
    add(tray, { ...options, captions: false, mostHeight: Math.max(options.mostHeight / 2, 32) });
  const domain = operatorOf(context.trace, stage).time;
  return { stage, domain, scale, top, axisY, flagY, rows, pager, bottom: y - ROW_GAP };
}
