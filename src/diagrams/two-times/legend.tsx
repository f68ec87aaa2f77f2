import type { ReactElement } from 'react';
import type { RecordLook } from '../kit/describe';
import type { LegendItem } from '../kit/Legend';
import { RecordMark } from '../kit/RecordMark';
import { TROUBLE_OF, TROUBLE_SYMBOLS } from './density';
import type { PlotData } from './plot-data';
import { lookName, type Wording } from './scene';
import { IDEAL_LINE, WATERMARK_LINE } from './WatermarkCurve';

export type LegendKind = RecordLook | 'watermark' | 'ideal' | 'note' | 'result' | 'held';

/** The lines, and the fates that this run has. */
export function legendItems(
  { diagonal, looks, hasWatermark }: PlotData,
  wording: Wording,
): LegendItem<LegendKind>[] {
  const { words } = wording;
  const items: (LegendItem<LegendKind> | false)[] = [
    hasWatermark && { kind: 'watermark', text: words.watermark },
    { kind: 'ideal', text: diagonal.isShifted ? words.idealShifted : words.ideal },
    diagonal.isShifted && { kind: 'note', text: words.originsDiffer, indent: 0 },
    { kind: 'result', text: words.result },
    (looks.has('in-flight') || looks.has('waiting')) && { kind: 'held', text: words.held },
    ...[...looks]
      .toSorted((a, b) => a[1] - b[1])
      .map(([kind, step]) => ({ kind, step, text: lookName(kind, wording) })),
  ];
  return items.filter((item) => item !== false);
}

export function legendSymbol(kind: LegendKind, isDense: boolean): ReactElement | undefined {
  if (kind === 'note') return undefined;
  if (kind === 'watermark') return <path d="M-8 0H10" {...WATERMARK_LINE} />;
  if (kind === 'ideal') return <path d="M-7 5L11 -5" {...IDEAL_LINE} />;
  if (kind === 'result') return <circle cx={4} r={4.5} className="fill-fired" />;
  if (kind === 'held') return <path d="M4 7V-7m-4 0h8" className="fill-none stroke-edge" />;
  if (!isDense || kind === 'late' || kind === 'side-output')
    return <RecordMark look={kind} x={3} radius={7} />;
  if (TROUBLE_OF[kind] !== 'dropped') return <circle cx={4} r={2.5} className="fill-muted" />;
  return (
    <path
      d={`M4 0${TROUBLE_SYMBOLS.dropped}`}
      className="fill-none stroke-dropped"
      strokeWidth={2.25}
      strokeLinecap="round"
    />
  );
}
