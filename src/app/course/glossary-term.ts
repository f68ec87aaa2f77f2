import { createStore, useStore } from 'zustand';
import { closeDialog, openDialog } from '../store/lab';

const store = createStore<{ word?: string }>(() => ({}));

/** The word that the glossary was opened on, as the lesson wrote it. */
export const useGlossaryWord = (): string | undefined => useStore(store).word;

export function lookUp(word?: string): void {
  store.setState({ word });
  openDialog('glossary');
}

export function closeGlossary(): void {
  store.setState({ word: undefined });
  closeDialog();
}
