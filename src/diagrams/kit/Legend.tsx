import type { ReactElement, ReactNode } from 'react';
import type { Point } from './geometry';
import { textWidth } from './text-width';

const LEGEND_SIZE = 13;
/** How far in from an entry's left edge its symbol is centred. */
const SYMBOL_X = 8;

export interface LegendItem<Kind> {
  kind: Kind;
  text: string;
  /** When the run first uses the mark. */
  step?: number;
  /** Replaces the style's, as for a note that has no symbol. */
  indent?: number;
}

export interface LegendStyle {
  /** The room for a symbol before its text. */
  indent: number;
  spacing: number;
  rowHeight: number;
}

/** `x` is its left edge and `y` its middle, from the legend's top left corner. */
export interface LegendEntry<Kind> extends LegendItem<Kind>, Point {
  indent: number;
  right: number;
  row: number;
}

export function legendItemWidth({ text, indent }: LegendItem<unknown>, style: LegendStyle): number {
  return (indent ?? style.indent) + textWidth(text, LEGEND_SIZE);
}

/** Sets items side by side, and starts a new row when the next would not fit in `width`. */
export function layOutLegend<Kind>(
  items: readonly LegendItem<Kind>[],
  width: number,
  style: LegendStyle,
): LegendEntry<Kind>[] {
  let [next, row] = [0, 0];
  return items.map((item) => {
    const needed = legendItemWidth(item, style);
    if (next > 0 && next + needed > width) [next, row] = [0, row + 1];
    const x = next;
    next = x + needed + style.spacing;
    return { indent: style.indent, ...item, x, y: (row + 0.5) * style.rowHeight, right: x + needed, row };
  });
}

interface LegendProps<Kind> extends Point {
  entries: readonly LegendEntry<Kind>[];
  /** Drawn about the origin. */
  symbolOf: (kind: Kind) => ReactNode;
  /** Leaves out the marks that the run first uses after this step. */
  until?: number;
  /** How far the text's baseline is below the middle of its row. */
  dy?: string;
  children?: ReactNode;
}

/** Any `data-` attributes go on its group. */
export function Legend<Kind extends string>(props: LegendProps<Kind>): ReactElement {
  const { entries, x, y, symbolOf, until = Infinity, dy = '0.36em', children, ...data } = props;
  return (
    <g fontSize={LEGEND_SIZE} {...data}>
      {entries
        .filter(({ step }) => step === undefined || step <= until)
        .map((entry) => (
          <g key={entry.kind} transform={`translate(${x + entry.x + SYMBOL_X} ${y + entry.y})`}>
            {symbolOf(entry.kind)}
            <text x={entry.indent - SYMBOL_X} dy={dy} className="fill-muted">
              {entry.text}
            </text>
          </g>
        ))}
      {children}
    </g>
  );
}
