import { LIMITS } from '../../scenario/limits';
import type { Scenario } from '../../scenario/types';
import type { StorageFault } from '../store/storage';
import { collectLeftBehind, leaveBehind } from './parting';
import { storeWork, type Saving } from './shelf';
import { announceFault, storageFaultOf } from './storage-fault';
import { rememberEntry, rememberedEntry } from './tab-memory';

/** Saving waits for a pause this long, so that it never holds up typing or a drag. */
const SAVE_DELAY = 250;

/** Packing takes at most four characters for each of the text's. */
export function mayOutgrowAddress(text: string): boolean {
  return text.length > LIMITS.addressLength / 4;
}

const unsaved = new Set<Work>();
let collecting: Promise<void> | undefined;

/** One line of edits, saved to one entry as it goes. */
export class Work {
  private latest?: { scenario: Scenario; from: string | undefined; savedAt: number };
  private written?: Saving['earlier'];
  private timer?: number;
  private writing: Promise<unknown> = Promise.resolve();
  private fault?: StorageFault;

  /** `origin`: what was on screen before the first edit. If this tab saved that, its entry goes on. */
  constructor(private readonly origin?: Scenario) {}

  save(scenario: Scenario, from: string | undefined): void {
    this.latest = { scenario, from, savedAt: Date.now() };
    unsaved.add(this);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.flush(), SAVE_DELAY);
  }

  /** Stores what is waiting. Once `kept`, the entry is never written over, and later edits start another. */
  flush(kept = false): Promise<StorageFault | undefined> {
    clearTimeout(this.timer);
    const done = this.writing.then(() => this.write(kept));
    this.writing = done;
    return done;
  }

  saving(kept = false): Saving {
    const { scenario, from, savedAt } = this.latest!;
    const id = rememberedEntry('own');
    return {
      about: { title: scenario.title ?? '', kept, savedAt, events: scenario.events.length, from },
      text: JSON.stringify(scenario),
      earlier: this.written ?? (id && this.origin ? { id, text: JSON.stringify(this.origin) } : undefined),
    };
  }

  private async write(kept: boolean): Promise<StorageFault | undefined> {
    await (collecting ??= collectLeftBehind());
    const { latest } = this;
    if (!latest || !(kept || unsaved.has(this))) return undefined;
    try {
      const saving = this.saving(kept);
      const id = await storeWork(saving);
      this.written = { id, text: saving.text };
      this.fault = undefined;
      rememberEntry('own', id);
      if (mayOutgrowAddress(saving.text)) rememberEntry('local', id);
      if (this.latest === latest) unsaved.delete(this);
    } catch (error) {
      const fault = storageFaultOf(error);
      if (fault !== this.fault) void announceFault(fault);
      this.fault = fault;
    }
    return this.fault;
  }
}

/** Brings the library up to date. */
export async function saveAllWork(): Promise<void> {
  await Promise.all([...unsaved].map((work) => work.flush()));
  await (collecting = Promise.resolve(collecting).then(collectLeftBehind));
}

document.addEventListener('visibilitychange', () => unsaved.forEach((work) => void work.flush()));
addEventListener('pagehide', () => unsaved.forEach((work) => leaveBehind(work.saving())));
addEventListener('beforeunload', (event) => {
  // Smaller work can be left behind, and is in the address too.
  if ([...unsaved].some((work) => mayOutgrowAddress(work.saving().text))) event.preventDefault();
});
