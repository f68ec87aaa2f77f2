import { formatAddress, parseAddress } from '../../scenario/address';
import { getLab, uneditedLesson, watchLab } from '../store/lab';
import { currentAddress } from './address';
import type { Lab } from '../store/lab';
import { openAddress } from './open-address';

const ADDRESSED = [
  'page',
  'run',
  'step',
  'view',
  'beside',
  'mode',
  'language',
  'display',
  'compare',
] as const;
/** Safari refuses more than 100 history changes in 30 s, so a burst is followed by a slow trickle. */
const BURST = 25;
const TRICKLE_MS = 450;

let opening = 0;
let wantsNewEntry = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let credit = BURST;
let creditAt = 0;

function write(): void {
  clearTimeout(timer);
  timer = undefined;
  // A link that did not open stays in the address bar, where it can be mended or tried again.
  const { page } = getLab();
  if (page === 'broken-link' || page === 'fault' || opening > 0) return;
  const fragment = formatAddress(currentAddress());
  if (fragment !== location.hash) {
    credit--;
    history[wantsNewEntry ? 'pushState' : 'replaceState'](null, '', fragment);
  }
  wantsNewEntry = false;
}

function follow(lab: Lab, before: Lab): void {
  if (opening > 0 || ADDRESSED.every((field) => lab[field] === before[field])) return;
  const isEdit =
    lab.run !== before.run &&
    lab.run?.origin === 'edited' &&
    !uneditedLesson(lab.run) &&
    !uneditedLesson(before.run);
  const isNewPage =
    lab.page !== before.page ||
    (lab.run !== before.run && !isEdit) ||
    (lab.mode === 'handout' && before.mode !== 'handout');
  wantsNewEntry ||= isNewPage;
  const now = performance.now();
  credit = Math.min(BURST, credit + (now - creditAt) / TRICKLE_MS);
  creditAt = now;
  // An edit is packed after the picture has changed, but soon enough for a reload to find it.
  if (isNewPage || (credit >= 1 && !isEdit)) write();
  else timer ??= setTimeout(write, credit >= 1 ? 0 : TRICKLE_MS);
}

async function read(): Promise<void> {
  opening++;
  clearTimeout(timer);
  timer = undefined;
  wantsNewEntry = false;
  try {
    await openAddress(parseAddress(location.hash));
  } finally {
    opening--;
  }
  write();
}

/** Keeps the address and the screen saying the same. Resolves when the first page is ready. */
export function startRouter(): Promise<void> {
  watchLab(follow);
  addEventListener('hashchange', () => void read());
  // Leaving for the address bar, or for another page, is when it has to be right.
  for (const event of ['blur', 'beforeunload']) addEventListener(event, () => timer && write());
  return read();
}
