import { readStored, writeStored } from '../store/storage';

/** Which stored entry this tab is writing to (`own`), and which one its address `#/local` means. */
type Pointer = 'own' | 'local';

const keyOf = (pointer: Pointer): string => `watermark-lab:work-${pointer}`;

export function rememberEntry(pointer: Pointer, id: string): void {
  if (pointer === 'local') writeStored('work-local', id);
  try {
    sessionStorage.setItem(keyOf(pointer), id);
  } catch {
    // The work itself is stored. After a reload it goes on in a new entry.
  }
}

/** A new tab has no memory of its own, and takes `#/local` to mean what it last did in any tab. */
export function rememberedEntry(pointer: Pointer): string | undefined {
  let id: unknown;
  try {
    id = sessionStorage.getItem(keyOf(pointer));
  } catch {
    // Storage is off.
  }
  if (pointer === 'local') id ??= readStored('work-local');
  return typeof id === 'string' ? id : undefined;
}
