import { useMemo, useState } from 'react';
import type { Span } from '../../engine/trace/trace';
import type { DiagramProps } from '../diagram';
import { fitTo, fitToAfterEdit, type Fitter } from './fit';
import { frameOf, type Frame } from './frame';
import { clamp } from './label-line';
import { layOut, type Fit, type Layout } from './layout';
import type { KeyChoice } from './placement/stage-layout';
import type { RunContext } from './scene';

type Size = Pick<DiagramProps, 'width' | 'height' | 'scale'>;

const PHONE = { width: 374, height: 480 };

/** Enlarges the picture by `scale`, or by less if it would then have to scroll. */
export function plan(
  context: RunContext,
  { width, height, scale }: Size,
  view?: Span[],
  fitter: Fitter = fitTo,
): { frame: Frame; fit: Fit; zoom: number } {
  const wanted = clamp(width / PHONE.width, 1, scale);
  const frame = frameOf(context, width / wanted, view);
  // A phone's page scrolls anyway, so it may be given more height than it offers.
  const { fit, needed } = fitter(context, frame, height / wanted, width < 420 ? PHONE.height : 0);
  const zoom = clamp(height / needed, 1, wanted);
  if (zoom === wanted) return { frame, fit, zoom };
  const smaller = frameOf(context, width / zoom, view);
  return { frame: smaller, fit: fitTo(context, smaller, height / zoom).fit, zoom };
}

/** The layout, and how many pixels each of its units is. Neither depends on the step. */
export function useLayout(
  context: RunContext,
  { width, height, scale, still }: Size & Pick<DiagramProps, 'still'>,
  view: Span[] | undefined,
  { first, visiting }: KeyChoice,
): { layout: Layout; zoom: number } {
  const [afterEdit] = useState(fitToAfterEdit);
  const { frame, fit, zoom } = useMemo(
    () => plan(context, { width, height, scale }, view, still ? afterEdit : fitTo),
    [context, width, height, scale, view, still, afterEdit],
  );
  const visitor = fit.keysPerPage === Infinity ? undefined : visiting;
  const layout = useMemo(
    () => layOut(context, frame, fit, { first, visiting: visitor }, height / zoom),
    [context, frame, fit, first, visitor, height, zoom],
  );
  return { layout, zoom };
}
