import type { DOMAttributes } from 'react';
import type { Entity } from '../../analysis';
import { getLab, inspect, pointAt } from '../store/lab';

/** Handlers that light an entity in every view, and open the inspector on it. The diagrams do the same by keyboard. */
export function pointingAt(entity: Entity | undefined): DOMAttributes<HTMLElement> {
  return {
    onPointerEnter: () => pointAt(entity),
    onPointerLeave: () => pointAt(undefined),
    onClick() {
      const isSelectingText = getSelection()?.isCollapsed === false;
      if (getLab().mode === 'normal' && !isSelectingText) inspect(entity);
    },
  };
}
