import { afterEach, expect, test, vi } from 'vitest';
import { overLimit, ScenarioError } from '../../scenario';
import { serveTask, taskInWorker } from './protocol';

/** A task behind a real message channel, so that all it sends is cloned as it would be from a worker. */
function served(task) {
  const workers: { isEnded: boolean }[] = [];
  function ChannelWorker() {
    const { port1, port2 } = new MessageChannel();
    vi.stubGlobal('self', port2);
    serveTask(task);
    const state = { isEnded: false };
    workers.push(state);
    return Object.assign(port1, {
      terminate() {
        state.isEnded = true;
        port1.close();
      },
    });
  }
  return { run: taskInWorker<unknown, unknown, string>(ChannelWorker as never), workers };
}

const quiet = () => ({ signal: new AbortController().signal, onProgress: () => undefined });

afterEach(() => vi.useRealTimers());

test('reports arrive in order, before the output', async () => {
  const { run } = served((input, report) => {
    report(0.25);
    report(0.5, 'half');
    return input * 2;
  });
  const heard: unknown[] = [];
  heard.push(await run(21, { ...quiet(), onProgress: (fraction, part) => heard.push([fraction, part]) }));
  expect(heard).toEqual([[0.25, undefined], [0.5, 'half'], 42]);
});

test('a ScenarioError keeps its class and its problems', async () => {
  const { run } = served(() => Promise.reject(overLimit('work', ['events'])));
  const error = await run(0, quiet()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ScenarioError);
  expect(error).toMatchObject({ problems: [{ code: 'over-limit', limit: 'work', path: ['events'] }] });
});

test('any other error fails the task and ends the worker', async () => {
  const { run, workers } = served(() => Promise.reject(new RangeError('Too deep')));
  await expect(run(0, quiet())).rejects.toThrow('Too deep');
  expect(workers).toEqual([{ isEnded: true }]);
});

test('the signal ends a busy worker, and the next task has a new one', async () => {
  const { run, workers } = served((input) => input ?? new Promise(() => undefined));
  const control = new AbortController();
  const endless = run(undefined, { ...quiet(), signal: control.signal });
  control.abort();
  await expect(endless).rejects.toMatchObject({ name: 'AbortError' });
  expect(await run(1, quiet())).toBe(1);
  expect(workers).toEqual([{ isEnded: true }, { isEnded: false }]);
});

test('a worker that has finished takes the next task, and ends when none comes', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { run, workers } = served((input) => input);
  expect([await run(1, quiet()), await run(2, quiet())]).toEqual([1, 2]);
  expect(workers).toEqual([{ isEnded: false }]);
  vi.runAllTimers();
  expect(workers).toEqual([{ isEnded: true }]);
});
