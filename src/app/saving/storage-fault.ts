import { libraryCatalogue } from '../../i18n/catalogues';
import { getLab, showNotice } from '../store/lab';
import type { StorageFault } from '../store/storage';

export function storageFaultOf(error: unknown): StorageFault {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'off';
}

export async function announceFault(fault: StorageFault): Promise<void> {
  const words = await libraryCatalogue.load(getLab().language);
  showNotice(words.storage[fault]);
}
