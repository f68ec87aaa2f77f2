import { useMemo, useState } from 'react';
import type { Entity } from '../../../analysis/entity';
import { recordOfStep } from '../../../analysis/records';
import type { Span, Trace } from '../../../engine/trace/trace';
import type { DiagramProps } from '../../diagram';
import { anchorOn, following, panned, zoomAxis, zoomed, type Anchor } from '../../kit/zoom';
import type { Layout } from '../layout';
import { placeOf } from '../placement/rows';
import type { KeyChoice } from '../placement/stage-layout';
import { indexOf } from '../run-index';
import { idIf, stageClock, windowsOfStep } from '../scene';

/** What the reader has chosen to look at: a part of the first operator's axis, and a page of keys. */
export interface Viewport {
  /** Undefined for the whole run. */
  spans: Span[] | undefined;
  isZoomed: boolean;
  keys: KeyChoice;
  /** What a drag keeps of the layout that it began with. */
  held: Pick<Layout, 'fit' | 'zoom' | 'height'> | undefined;
  /** By default, about this step. */
  zoom: (factor: number, anchor?: Anchor) => void;
  pan: (share: number) => void;
  /** Keeps the axis and this layout's fit, whatever an edit does to the run. With none, lets go. */
  hold: (layout?: Layout) => void;
  showKeys: (first: number) => void;
}

const SHORTEST_VIEW = 10;

/** Where a selected thing is, or else where this step happens. */
function subjectOf(trace: Trace, step: number, selection?: Entity): { time: number; key?: string } {
  const record = selection
    ? selection.kind === 'record' && trace.records[selection.id]
    : recordOfStep(trace, step);
  if (record) return { time: placeOf(trace, record), key: record.key };
  const id = idIf(selection, 'window') ?? windowsOfStep(trace, step)[0];
  const window = id !== undefined && trace.windows[id];
  return window ? { time: window.end, key: window.key } : { time: stageClock(trace, 0, step) };
}

export function useViewport({ trace, step, selection }: DiagramProps): Viewport {
  const { extents, mainDomain } = indexOf(trace);
  const axis = zoomAxis(extents[mainDomain], SHORTEST_VIEW);
  const [view, setView] = useState<Span>();
  const [held, setHeld] = useState<Viewport['held'] & { spans: Span[] }>();
  const [first, showKeys] = useState(0);
  const [seen, setSeen] = useState({ trace, step, selection });
  const subject = subjectOf(trace, step, selection);
  if (seen.trace !== trace || seen.step !== step || seen.selection !== selection) {
    setSeen({ trace, step, selection });
    // An edit keeps the zoom. A run that opens at its start, or has other events, is another scenario.
    const added = trace.job.events.length - seen.trace.job.events.length;
    const isAnother = seen.trace !== trace && !held && (step === 0 || Math.abs(added) > 1);
    if (isAnother) showKeys(0);
    if (view && !held) {
      const { time } = seen.selection === selection ? subjectOf(trace, step) : subject;
      const hasMoved = seen.step !== step || seen.selection !== selection;
      setView(isAnother ? undefined : hasMoved ? following(axis, view, time) : panned(axis, view, 0));
    }
  }
  const spans = useMemo(() => held?.spans ?? (view && [view]), [held, view]);
  return {
    spans,
    isZoomed: view !== undefined,
    keys: { first, visiting: subject.key },
    held,
    zoom: (factor, anchor) =>
      setView((old) => zoomed(axis, old, factor, anchor ?? anchorOn(axis, old, subject.time))),
    pan: (share) => setView((old) => old && panned(axis, old, share)),
    hold: (layout) =>
      setHeld(
        layout && {
          fit: layout.fit,
          zoom: layout.zoom,
          height: layout.height,
          spans: spans ?? extents[mainDomain],
        },
      ),
    showKeys,
  };
}
