import { ImportError, pastLimit, type ImportFault } from '../../import/fault';
import { importScenario } from '../../import/import';
import type { ImportOptions } from '../../import/options';
import type { Imported } from '../../import/report';
import { LIMITS } from '../../scenario';
import { serveTask } from '../workers/protocol';

export interface ImportRequest {
  input: string | Blob;
  options: ImportOptions;
}

/** With neither, the browser itself failed: it ran out of memory, or the file has gone. */
export interface Outcome {
  imported?: Imported;
  fault?: ImportFault;
}

serveTask(async ({ input, options }: ImportRequest, onProgress): Promise<Outcome> => {
  try {
    if (typeof input !== 'string' && input.size > LIMITS.fileBytes) throw pastLimit('fileBytes');
    const content = typeof input === 'string' ? input : new Uint8Array(await input.arrayBuffer());
    return { imported: importScenario(content, options, onProgress) };
  } catch (error) {
    return { fault: error instanceof ImportError ? error.fault : undefined };
  }
});
