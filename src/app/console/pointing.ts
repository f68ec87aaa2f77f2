import type { DOMAttributes } from 'react';
import type { Entity } from '../../analysis/entity';
import { useLab } from '../store/lab';

/** Handlers that light a thing in every view, and open the inspector on it. The diagrams do the same by keyboard. */
export function pointingAt(entity: Entity | undefined): DOMAttributes<HTMLElement> {
  return {
    onPointerEnter: () => useLab.setState({ focus: entity }),
    onPointerLeave: () => useLab.setState({ focus: undefined }),
    onClick() {
      const isSelectingText = getSelection()?.isCollapsed === false;
      if (useLab.getState().mode === 'normal' && !isSelectingText)
        useLab.setState({ selection: entity, focus: undefined });
    },
  };
}
