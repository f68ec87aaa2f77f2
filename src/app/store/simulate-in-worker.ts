import type { Trace } from '../../engine/trace';
import { resolve, type Scenario } from '../../scenario';
import { taskInWorker, type TaskControl } from '../workers/protocol';
import type { ListPart, RestOfTrace } from './simulate.worker';
// oxlint-disable-next-line import/default -- Vite makes the default export.
import SimulateWorker from './simulate.worker?worker&inline';

const run = taskInWorker<Scenario, RestOfTrace, ListPart>(SimulateWorker);

export async function simulateInWorker(
  scenario: Scenario,
  { signal, onProgress }: TaskControl,
): Promise<Trace> {
  const lists: Partial<Record<ListPart['list'], unknown[]>> = {};
  const rest = await run(scenario, {
    signal,
    onProgress(fraction, part) {
      if (part) (lists[part.list] ??= []).push(...part.items);
      onProgress(fraction);
    },
  });
  return { ...rest, ...(lists as Partial<Trace>), job: resolve(scenario) };
}
