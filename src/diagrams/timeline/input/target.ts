import type { Entity } from '../../../analysis/entity';
import type { Layout } from '../layout';
import type { Scene } from '../scene';
import type { Viewport } from './use-viewport';

/** What a gesture acts on. */
export interface Surface {
  svg: SVGSVGElement;
  scene: Scene;
  layout: Layout;
  viewport: Viewport;
}

/** The `data-` attribute of an event's target, or of the nearest element round it that has one. */
export function dataAt(target: EventTarget | null, name: string): string | undefined {
  return (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
}

export function parseEntity(key: string): Entity {
  const [kind, id] = key.split(':');
  return { kind: kind as Entity['kind'], id: Number(id) };
}

/** A pointer's place in the picture's own units. */
export function pointOf(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): DOMPoint {
  return new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()!.inverse());
}

/** The time under a pointer, and how far across the axis it is. */
export function timeUnder(
  { svg, layout }: Surface,
  pointer: { clientX: number; clientY: number },
): { time: number; share: number } {
  const { scale } = layout.stages[0]!;
  const { x } = pointOf(svg, pointer);
  return { time: scale.timeAt(x), share: (x - scale.from) / (scale.to - scale.from) };
}
