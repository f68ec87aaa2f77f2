import type { Span } from '../../engine/trace';
import { clamp } from './geometry';
import { lengthOf } from './time-scale';

/** An axis that can be zoomed, in any unit. A view of it is a span, or undefined for all of it. */
export interface ZoomAxis extends Span {
  /** How much of it the whole view shows: less than its length if gaps are cut out. */
  shown: number;
  shortestView: number;
}

export function zoomAxis(spans: readonly Span[], shortestView: number): ZoomAxis {
  return {
    start: Math.min(...spans.map(({ start }) => start)),
    end: Math.max(...spans.map(({ end }) => end)),
    shown: spans.reduce((sum, span) => sum + lengthOf(span), 0),
    shortestView,
  };
}

/** A place on the axis, and how far across the view it is to stand. */
export interface Anchor {
  at: number;
  share: number;
}

/** `margin` is the share of the view at each end that does not count. */
export function isInView(view: Span, at: number, margin = 0): boolean {
  const edge = margin * lengthOf(view);
  return at >= view.start + edge && at <= view.end - edge;
}

/** A view of this length, as near to the anchor as keeps it on the axis. */
function anchored(axis: ZoomAxis, length: number, { at, share }: Anchor): Span {
  const start = clamp(at - share * length, axis.start, axis.end - length);
  return { start, end: start + length };
}

/** What a button or a key zooms about: the subject, unless the reader has moved away from it. */
export function anchorOn(axis: ZoomAxis, view: Span | undefined, subject: number | undefined): Anchor {
  const { start, end } = view ?? axis;
  const isSeen = subject !== undefined && (!view || isInView(view, subject));
  return { at: isSeen ? clamp(subject, start, end) : (start + end) / 2, share: 0.5 };
}

/** A factor of 0 gives the whole axis. */
export function zoomed(
  axis: ZoomAxis,
  view: Span | undefined,
  factor: number,
  anchor: Anchor,
): Span | undefined {
  const length = Math.max(axis.shortestView, (view ? lengthOf(view) : axis.shown) / factor);
  return length >= axis.shown * 0.999 ? undefined : anchored(axis, length, anchor);
}

/** Moves a view by a share of its length. */
export function panned(axis: ZoomAxis, view: Span, share: number): Span {
  return anchored(axis, lengthOf(view), { at: view.start, share: -share });
}

export function centred(axis: ZoomAxis, view: Span, at: number): Span {
  return anchored(axis, lengthOf(view), { at, share: 0.5 });
}

/** The same view if `at` is in it; else one that has room for what comes next. */
export function following(axis: ZoomAxis, view: Span, at: number): Span {
  if (!Number.isFinite(at) || isInView(view, at)) return view;
  // A record that is a little out of order moves the view only a little.
  const isJustBefore = at < view.start && at > view.start - lengthOf(view) / 2;
  return isJustBefore ? anchored(axis, lengthOf(view), { at, share: 0.05 }) : centred(axis, view, at);
}
