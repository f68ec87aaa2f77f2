import { guideState, useLab } from '../store/lab';

/** Whether a class is meant to guess what comes after the cursor. */
export function useHidesFuture(): boolean {
  return useLab((lab) => guideState(lab).guessing || lab.mode === 'present');
}
