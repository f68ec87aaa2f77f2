import { useMemo, useState } from 'react';
import type { Entity } from '../../../analysis/entity';
import { recordOfStep } from '../../../analysis/records';
import type { Span, Trace } from '../../../engine/trace/trace';
import type { DiagramProps } from '../../diagram';
import { stageClock } from '../placement/ClockLine';
import { placeOf } from '../placement/rows';
import type { KeyChoice } from '../placement/stage-layout';
import { indexOf } from '../run-index';
import { windowsOfStep } from '../scene';
import { following, panned, zoomed } from './viewport';

/** What the reader has chosen to look at: a part of the first window's axis, and a page of keys. */
export interface Viewport {
  /** Undefined for the whole run. */
  spans: Span[] | undefined;
  isZoomed: boolean;
  keys: KeyChoice;
  /** About a time and its place across the axis; by default, about this step in the middle. */
  zoom: (factor: number, about?: { time: number; share: number }) => void;
  pan: (share: number) => void;
  /** Keeps the axis as it is, whatever an edit does to the run. */
  hold: (isHeld: boolean) => void;
  showKeys: (first: number) => void;
}

/** Where a selected thing is, or else where this step happens. */
function subjectOf(trace: Trace, step: number, selection?: Entity): { time: number; key?: string } {
  const chosen = (kind: Entity['kind']): number | undefined =>
    selection?.kind === kind ? selection.id : undefined;
  const record = trace.records[chosen('record') ?? (selection ? -1 : (recordOfStep(trace, step)?.id ?? -1))];
  if (record) return { time: placeOf(trace, record), key: record.key };
  const window = trace.windows[chosen('window') ?? windowsOfStep(trace, step)[0] ?? -1];
  if (window) return { time: window.end, key: window.key };
  return { time: stageClock(trace, 0, trace.job.windows[0].time, step) };
}

export function useViewport({ trace, step, selection }: DiagramProps): Viewport {
  const extent = indexOf(trace).extents[trace.job.windows[0].time];
  const [view, setView] = useState<Span>();
  const [held, setHeld] = useState<Span[]>();
  const [first, showKeys] = useState(0);
  const [seen, setSeen] = useState({ trace, step, selection });
  const subject = subjectOf(trace, step, selection);
  if (seen.trace !== trace || seen.step !== step || seen.selection !== selection) {
    setSeen({ trace, step, selection });
    // An edit keeps the zoom. A run that opens at its start, or has other events, is another scenario.
    const added = trace.job.events.length - seen.trace.job.events.length;
    const isAnother = seen.trace !== trace && !held && (step === 0 || Math.abs(added) > 1);
    const { time } = seen.selection === selection ? subjectOf(trace, step) : subject;
    if (isAnother) showKeys(0);
    if (view && !held) {
      const hasMoved = seen.step !== step || seen.selection !== selection;
      setView(isAnother ? undefined : hasMoved ? following(extent, view, time) : panned(extent, view, 0));
    }
  }
  const spans = useMemo(() => held ?? (view && [view]), [held, view]);
  return {
    spans,
    isZoomed: view !== undefined,
    keys: { first, visiting: subject.key },
    zoom: (factor, about) =>
      setView((old) => {
        const { start, end } = old ?? { start: extent[0]!.start, end: extent.at(-1)!.end };
        const isInView = !old || (subject.time >= start && subject.time <= end);
        const time = isInView ? Math.max(start, Math.min(end, subject.time)) : (start + end) / 2;
        return zoomed(extent, old, factor, about?.time ?? time, about?.share ?? 0.5);
      }),
    pan: (share) => setView((old) => old && panned(extent, old, share)),
    hold: (isHeld) => setHeld(isHeld ? (spans ?? extent) : undefined),
    showKeys,
  };
}
