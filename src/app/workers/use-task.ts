import { useEffect, useState } from 'react';
import type { TaskControl } from './protocol';

export type Pending =
  | { status: 'working'; fraction: number; cancel: () => void }
  | { status: 'cancelled' | 'failed'; retry: () => void };

interface TaskState<Input, Output> {
  /** The latest to finish. While the task is pending, it is that of an earlier input. */
  finished?: { input: Input; output: Output };
  pending?: Pending;
}

interface Progress<Input> {
  input: Input;
  fraction: number;
  stopped?: 'cancelled' | 'failed';
}

/** Runs `task` for each new input, and calls off the one before. With no input it does nothing. */
export function useTask<Input, Output>(
  task: (input: Input, control: TaskControl) => Promise<Output>,
  input: Input | undefined,
): TaskState<Input, Output> {
  const [finished, setFinished] = useState<{ input: Input; output: Output }>();
  const [latest, setProgress] = useState<Progress<Input>>();
  const { fraction = 0, stopped } = latest && latest.input === input ? latest : {};
  const wanted = finished?.input === input ? undefined : input;

  useEffect(() => {
    if (wanted === undefined || stopped) return undefined;
    const control = new AbortController();
    const { signal } = control;
    task(wanted, { signal, onProgress: (share) => setProgress({ input: wanted, fraction: share }) }).then(
      (output) => signal.aborted || setFinished({ input: wanted, output }),
      () => signal.aborted || setProgress({ input: wanted, fraction: 0, stopped: 'failed' }),
    );
    return () => control.abort();
  }, [task, wanted, stopped]);

  if (wanted === undefined) return { finished };
  if (stopped) return { finished, pending: { status: stopped, retry: () => setProgress(undefined) } };
  const cancel = (): void => setProgress({ input: wanted, fraction: 0, stopped: 'cancelled' });
  return { finished, pending: { status: 'working', fraction, cancel } };
}
