import type { ReactElement } from 'react';
import { RecordMark } from '../kit/RecordMark';
import type { ArrivalLook } from './arrivals';
import { SIGNS } from './density';
import { LEGEND, type LegendEntry } from './frame';
import type { Scene } from './scene';
import { IDEAL_LINE, WATERMARK_LINE } from './WatermarkCurve';

const SYMBOLS: Partial<Record<LegendEntry['symbol'], ReactElement | null>> = {
  watermark: <path d="M0 0H18" {...WATERMARK_LINE} />,
  ideal: <path d="M1 5L19 -5" {...IDEAL_LINE} />,
  result: <circle cx={12} r={4.5} className="fill-fired" />,
  held: <path d="M12 7V-7m-4 0h8" className="fill-none stroke-edge" />,
  none: null,
};
const CROSS = (
  <path
    d={`M12 0${SIGNS.dropped}`}
    className="fill-none stroke-dropped"
    strokeWidth={2.25}
    strokeLinecap="round"
  />
);
const DOT = <circle cx={12} r={2.5} className="fill-muted" />;

function symbolOf(look: ArrivalLook, isDense: boolean): ReactElement {
  if (!isDense || look === 'late' || look === 'side-output')
    return <RecordMark look={look} x={11} radius={7} />;
  return look === 'dropped' || look === 'lost' || look === 'poison' ? CROSS : DOT;
}

/** The lines, and the fates that this run has. */
export function Legend({ scene, entries }: { scene: Scene; entries: LegendEntry[] }): ReactElement {
  const { view, step, hideFuture, marks } = scene;
  const isSeen = ({ symbol }: LegendEntry): boolean =>
    !hideFuture || (view.plot.data.looks.get(symbol as ArrivalLook) ?? 0) <= step;
  return (
    <g fontSize={LEGEND.size}>
      {entries.filter(isSeen).map(({ symbol, text, x, y }) => (
        <g key={symbol} transform={`translate(${x} ${y})`}>
          {symbol in SYMBOLS ? SYMBOLS[symbol] : symbolOf(symbol as ArrivalLook, marks.isDense)}
          <text x={symbol === 'none' ? 0 : LEGEND.symbol} dy="0.36em" className="fill-muted">
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
