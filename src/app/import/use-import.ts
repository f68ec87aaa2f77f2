import { useMemo } from 'react';
import { delay } from '../store/runner';
import { taskInWorker, type TaskControl } from '../workers/protocol';
import { useTask, type Pending } from '../workers/use-task';
import type { ImportRequest, Outcome } from './import.worker';
// oxlint-disable-next-line import/default -- Vite makes the default export.
import ImportWorker from './import.worker?worker&inline';
import { usePaste } from './paste';

const TYPING_PAUSE = 150;

export interface Importing {
  /** The latest to finish. While reading is pending, it is that of an earlier input. */
  outcome?: Outcome;
  pending?: Pending;
}

const importInWorker = taskInWorker<ImportRequest, Outcome>(ImportWorker);

async function read(request: ImportRequest, control: TaskControl): Promise<Outcome> {
  await delay(TYPING_PAUSE);
  return importInWorker(request, control).catch(() => ({}));
}

/** Reads the paste off the main thread, again whenever it or a choice changes. */
export function useImport(): Importing {
  const { text, file, options } = usePaste();
  const input = file ?? (text.trim() === '' ? undefined : text);
  const request = useMemo(() => (input ? { input, options } : undefined), [input, options]);
  const { finished, pending } = useTask(read, request);
  const isCancelled = pending?.status === 'cancelled';
  const isRelated = finished?.input.input === input || (!file && typeof finished?.input.input === 'string');
  return {
    outcome: request && !isCancelled && isRelated ? finished?.output : undefined,
    pending,
  };
}
