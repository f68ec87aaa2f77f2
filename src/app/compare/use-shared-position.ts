import { useEffect } from 'react';
import { create } from 'zustand';
import { positionOfLeft, type SharedCursor } from '../../analysis/compare/moments';
import { moveCursor, useLab, watchLab } from '../store/lab';

/** Where the comparison stands between two steps of the left run, which is all that the store's cursor can name. */
const useChosen = create<{ cursor?: WeakRef<SharedCursor>; position: number }>(() => ({ position: 0 }));
let isMoving = false;

function positionAt(cursor: SharedCursor, step: number, chosen = useChosen.getState()): number {
  const isCurrent = chosen.cursor?.deref() === cursor && cursor.left[chosen.position] === step;
  return isCurrent ? chosen.position : positionOfLeft(cursor, step);
}

export function moveTo(cursor: SharedCursor, position: number, playing = false): void {
  useChosen.setState({ cursor: new WeakRef(cursor), position });
  isMoving = true;
  moveCursor(cursor.left[position]!, playing);
  isMoving = false;
}

/**
 * The position of the shared cursor. The player knows only the left run's steps, so each single step
 * that it takes is taken along the shared cursor instead, through the moments at which only the right acts.
 */
export function useSharedPosition(cursor: SharedCursor): number {
  useEffect(
    () =>
      watchLab((now, before) => {
        const stride = now.step - before.step;
        if (isMoving || stride === 0 || now.run !== before.run) return;
        if (Math.abs(stride) > 1) return useChosen.setState({ cursor: undefined });
        const position = positionAt(cursor, before.step) + stride;
        // Playing has stopped if the left run's next step is its last, but that step has not been reached.
        const isShort = cursor.left[position] !== now.step;
        const hasHalted = before.playing && !now.playing && stride > 0 && isShort;
        moveTo(cursor, position, now.playing || hasHalted);
      }),
    [cursor],
  );
  return positionAt(
    cursor,
    useLab((lab) => lab.step),
    useChosen(),
  );
}
