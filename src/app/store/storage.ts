const PREFIX = 'watermark-lab:';

export type StorageFault = 'full' | 'off';

export function storageFaultOf(error: unknown): StorageFault {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'off';
}

/** Undefined when there is nothing, or nothing readable. The caller checks the shape. */
export function readStored(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(name: string, value: unknown): StorageFault | undefined {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
    return undefined;
  } catch (error) {
    return storageFaultOf(error);
  }
}
