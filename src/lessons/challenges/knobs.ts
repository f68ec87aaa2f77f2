import type { Job } from '../../scenario/job';
import { changeAt } from '../../scenario/non-empty';
import type { Scenario, Source, Watermarks, Window } from '../../scenario/types';

/** One setting of a job, read and written as a number. A setting that is off reads 0. */
interface Knob {
  unit: 'duration' | 'hours' | 'count' | 'switch';
  read(job: Job): number;
  write(scenario: Scenario, value: number): Scenario;
}

function withSource(scenario: Scenario, change: Partial<Source>): Scenario {
  return { ...scenario, sources: changeAt(scenario.sources, 0, (old) => ({ ...old, ...change })) };
}

function withWatermarks(scenario: Scenario, change: Partial<Watermarks>): Scenario {
  return withSource(scenario, { watermarks: { ...scenario.sources[0].watermarks, ...change } });
}

function withWindow(scenario: Scenario, change: Partial<Window>): Scenario {
  return { ...scenario, windows: changeAt(scenario.windows, 0, (old) => ({ ...old, ...change })) };
}

export const KNOBS = {
  delay: {
    unit: 'duration',
    read: (job) => job.sources[0].watermarks.delay,
    write: (scenario, delay) => withWatermarks(scenario, { delay }),
  },
  interval: {
    unit: 'duration',
    read: (job) => job.sources[0].watermarks.interval,
    write: (scenario, interval) => withWatermarks(scenario, { interval }),
  },
  idleTimeout: {
    unit: 'duration',
    read: (job) => job.sources[0].watermarks.idleTimeout ?? 0,
    write: (scenario, timeout) => withWatermarks(scenario, { idleTimeout: timeout || undefined }),
  },
  perPartition: {
    unit: 'switch',
    read: (job) => Number(job.sources[0].watermarks.assignAt === 'source'),
    write: (scenario, on) => withWatermarks(scenario, { assignAt: on ? 'source' : 'after-source' }),
  },
  parallelism: {
    unit: 'count',
    read: (job) => job.sources[0].parallelism,
    write: (scenario, parallelism) => withSource(scenario, { parallelism }),
  },
  allowedLateness: {
    unit: 'duration',
    read: (job) => job.windows[0].allowedLateness,
    write: (scenario, allowedLateness) => withWindow(scenario, { allowedLateness }),
  },
  sideOutput: {
    unit: 'switch',
    read: (job) => Number(job.windows[0].sideOutput),
    write: (scenario, on) => withWindow(scenario, { sideOutput: on > 0 }),
  },
  offset: {
    unit: 'hours',
    read: (job) => job.windows[0].offset,
    write: (scenario, offset) => withWindow(scenario, { offset }),
  },
  checkpointInterval: {
    unit: 'duration',
    read: (job) => job.checkpoints?.interval ?? 0,
    write: (scenario, interval) => ({
      ...scenario,
      checkpoints: interval ? { ...scenario.checkpoints, interval } : undefined,
    }),
  },
  attempts: {
    unit: 'count',
    read: ({ restart }) => (restart.strategy === 'fixed-delay' ? restart.attempts : 0),
    write: (scenario, attempts) => ({
      ...scenario,
      restart: attempts ? { strategy: 'fixed-delay', attempts } : { strategy: 'none' },
    }),
  },
} satisfies Record<string, Knob>;

export type KnobName = keyof typeof KNOBS;

/** A knob as one challenge offers it. The slider moves by `step`; any whole number in range can be typed. */
export interface KnobRange {
  name: KnobName;
  min: number;
  max: number;
  step: number;
}
