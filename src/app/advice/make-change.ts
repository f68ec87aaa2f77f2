import { applyChange, type Change } from '../../analysis/what-if/change';
import { editScenario, type EditOptions } from '../edits/edit';
import { getRun } from '../store/lab';

/** Edits the scenario on screen, so that Undo takes the change back. */
export function makeChange(change: Change, options?: EditOptions): void {
  void editScenario(applyChange(getRun().scenario, change), options);
}
