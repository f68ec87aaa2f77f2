import { useEffect, useId, useLayoutEffect, useRef, useState, type SVGProps } from 'react';
import { watchDrag } from './drag';
import { dataAt, parseEntity, timeUnder, type Surface } from './target';

export interface Input {
  svgProps: SVGProps<SVGSVGElement>;
  /** The keyboard is on this thing. */
  active: string | undefined;
  /** Where a record is being dragged to. */
  draggedTime: number | undefined;
}

/** Plain Left and Right stay the player's. */
const OWN_KEYS = /^(ArrowUp|ArrowDown|Enter|Insert|Delete|Backspace|[-+=0[\]{}<>])$/;

/** One promise for all: separate imports may resolve out of order, and keys must not. */
let keyHandling: Promise<typeof import('./keys')> | undefined;

function handleWheel(surface: Surface, wheel: WheelEvent): void {
  const { viewport, svg } = surface;
  if (wheel.ctrlKey || wheel.metaKey) {
    viewport.zoom(2 ** Math.max(-1, Math.min(1, -wheel.deltaY / 100)), timeUnder(surface, wheel));
  } else if (viewport.isZoomed && Math.abs(wheel.deltaX) > Math.abs(wheel.deltaY))
    viewport.pan(wheel.deltaX / svg.clientWidth);
  else return;
  wheel.preventDefault();
}

/** The picture is one tab stop, and one set of listeners serves everything in it. */
export function useInput(parts: Omit<Surface, 'svg'>, isInteractive: boolean): Input {
  const { scene, layout, viewport } = parts;
  const svgRef = useRef<SVGSVGElement>(null);
  const surfaceRef = useRef<Surface>(null);
  const hoveredRef = useRef<string>(undefined);
  const activeRef = useRef<string>(undefined);
  const activeId = useId();
  const [active, setActive] = useState<string>();
  const [draggedTime, setDraggedTime] = useState<number>();
  const latest = (): Surface => surfaceRef.current!;

  useLayoutEffect(() => {
    const svg = svgRef.current!;
    surfaceRef.current = { ...parts, svg };
    const element = active && svg.querySelector(`[data-entity="${active}"]`);
    if (!element) return undefined;
    const marks = [
      [element, 'id', activeId],
      [element, 'role', 'button'],
      [element, 'data-active', ''],
      [svg, 'aria-activedescendant', activeId],
    ] as const;
    for (const [owner, name, value] of marks) owner.setAttribute(name, value);
    return () => marks.forEach(([owner, name]) => owner.removeAttribute(name));
  });

  // React's own wheel listener is passive, and so could not stop the page from zooming.
  useEffect(() => {
    if (!isInteractive) return undefined;
    const svg = svgRef.current!;
    const onWheel = (wheel: WheelEvent): void => handleWheel(surfaceRef.current!, wheel);
    svg.addEventListener('wheel', onWheel, { passive: false });
    return () => svg.removeEventListener('wheel', onWheel);
  }, [isInteractive]);

  if (!isInteractive) return { svgProps: { ref: svgRef, role: 'img' }, active, draggedTime };

  const point = (entity: string | undefined): void => {
    if (entity !== hoveredRef.current)
      scene.onFocus?.(entity === undefined ? undefined : parseEntity(entity));
    hoveredRef.current = entity;
  };
  const activate = (entity: string | undefined): void => {
    activeRef.current = entity;
    setActive(entity);
    point(entity);
  };
  const press = async (key: KeyboardEvent | undefined): Promise<void> => {
    const { handleKey } = await (keyHandling ??= import('./keys'));
    if (document.activeElement === svgRef.current) activate(handleKey(latest(), key, activeRef.current));
  };
  const svgProps: Input['svgProps'] = {
    ref: svgRef,
    role: 'application',
    tabIndex: 0,
    onPointerMove: ({ target, pointerType }) => pointerType !== 'touch' && point(dataAt(target, 'entity')),
    onPointerLeave: () => point(active),
    onPointerDown: ({ nativeEvent, button }) => {
      if (active) activate(undefined);
      if (button === 0) watchDrag(latest, nativeEvent, setDraggedTime);
    },
    onClick: (click) => {
      const entity = dataAt(click.target, 'entity');
      if (entity) scene.onSelect?.(parseEntity(entity));
      else if (dataAt(click.target, 'density')) viewport.zoom(8, timeUnder(latest(), click));
    },
    onDoubleClick: ({ target, nativeEvent }) => {
      const isOnRow =
        dataAt(target, 'row') && !dataAt(target, 'record') && layout.stages[0]!.domain === 'event';
      if (isOnRow && scene.onAddRecord)
        void import('./pointer-edits').then(({ addRecordAt }) => addRecordAt(latest(), nativeEvent));
    },
    onFocus: ({ currentTarget }) => currentTarget.matches(':focus-visible') && void press(undefined),
    onBlur: () => activate(undefined),
    onKeyDown: (key) => {
      const movesInTime =
        key.shiftKey && key.key.startsWith('Arrow') && active?.startsWith('record') && scene.onMoveRecord;
      if (key.ctrlKey || key.metaKey || !(OWN_KEYS.test(key.key) || movesInTime)) return;
      key.preventDefault();
      void press(key.nativeEvent);
    },
  };
  return { svgProps, active, draggedTime };
}
