import { useMemo, useState } from 'react';
import { countWhile } from '../../../engine/trace/series';
import { clamp } from '../label-line';
import type { Layout } from '../layout';
import { indexOf } from '../run-index';
import type { RunContext } from '../scene';
import { flowWidth, layOutFlow, type FlowItem } from './flow';

/** The part of the arrival order that is in view. */
export interface Flow {
  items: FlowItem[];
  /** Add it to an item's x. */
  shift: number;
  /** Names the tokens that were laid out together, among which the view can slide. */
  chunk: number;
  /** Missing where there is nothing more that way. */
  showEarlier?: () => void;
  showLater?: () => void;
}

/** Only this many tokens round the cursor are laid out, with a margin of `OVERLAP` on each side. */
const CHUNK = 128;
const OVERLAP = 48;
/** Room for the button at each end. */
export const END_ROOM = 26;

/** Follows the cursor a page at a time, unless the reader has paged elsewhere since it last moved. */
export function useFlow(context: RunContext, { arrival, plot }: Layout, step: number): Flow {
  const { lanes, tokens } = indexOf(context.trace);
  const [peek, setPeek] = useState<{ step: number; index: number }>();
  const followed = countWhile(tokens.length, (index) => tokens[index]!.step <= step) - 1;
  const cursor = clamp(peek?.step === step ? peek.index : followed, 0, tokens.length - 1);
  const chunk = Math.floor(cursor / CHUNK);
  const from = Math.max(0, chunk * CHUNK - OVERLAP);
  const { style } = arrival;
  const width = plot.to - arrival.from - 12;
  const all = useMemo(
    () => layOutFlow(context, lanes, tokens, { from, to: from + CHUNK + 2 * OVERLAP, style, width }),
    [context, lanes, tokens, from, style, width],
  );
  const total = flowWidth(all);
  if (total <= width + 0.01) return { items: all, shift: arrival.from + 6, chunk };

  const room = width + 12 - 2 * END_ROOM;
  const { left } = all[cursor - from]!;
  const right = flowWidth(all.slice(0, cursor - from + 1));
  const page = Math.max(0, Math.ceil((right - 0.92 * room) / (room / 2)));
  const start = Math.min((page * room) / 2, total - room);
  // The page begins at a token, so that no room goes to one that is half out of view.
  const offset = all.reduce((least, item) => (item.left >= start ? Math.min(least, item.left) : least), left);
  const items = all.filter((item) => item.left >= offset - 0.01 && item.right <= offset + room + 0.01);
  const show = (index: number): (() => void) | undefined =>
    tokens[index] ? () => setPeek({ step, index }) : undefined;
  return {
    items,
    shift: arrival.from + END_ROOM - offset,
    chunk,
    showEarlier: show(all.findLast((item) => item.left < offset - 0.01)?.index ?? from - 1),
    showLater: show(all.find((item) => item.right > offset + room + 0.01)?.index ?? from + all.length),
  };
}
