import { createStore, useStore } from 'zustand';
import type { ImportOptions } from '../../import/options';
import { openDialog } from '../store/lab';

/** What the user brought, and their choices. It outlives the dialog, so that they can come back and change one. */
export interface Paste {
  text: string;
  /** Stands in for the text: a file, or a paste too large to show. A paste has no name. */
  file?: File;
  options: ImportOptions;
}

const store = createStore<Paste>(() => ({ text: '', options: {} }));

export const usePaste = (): Paste => useStore(store);
export const typeText = (text: string): void => store.setState({ text });
export const takeText = (text: string): void => store.setState({ text, options: {} });
export const resetChoices = (): void => store.setState({ options: {} });
export const takeFile = (file: File | undefined): void => store.setState({ file, options: {} });

export function importFile(file: File): void {
  takeFile(file);
  openDialog('import');
}

export function choose(choice: ImportOptions): void {
  store.setState(({ options }) => {
    // A column has one role, so it gives up the one that it was chosen for before.
    const [column] = Object.values(choice);
    const kept = Object.entries(options).filter(([, earlier]) => earlier !== column || column === 'none');
    return { options: { ...Object.fromEntries(kept), ...choice } };
  });
}
