import { editSource } from '../scenario/edit/sources';
import { editWindow } from '../scenario/edit/windows';
import { delayOf, WINDOW_DEFAULTS, type Job, type JobSource } from '../scenario/job';
import type { Scenario, Source, Watermarks, Window } from '../scenario/types';

/** One setting of a job, read and written as a number. A setting that is off reads 0. */
interface Knob {
  unit: 'duration' | 'hours' | 'count' | 'switch';
  read(job: Job): number;
  write(scenario: Scenario, value: number): Scenario;
}

// A knob turns the job's first source or its first window.
const firstSource = (job: Job): JobSource => job.sources[0];
const firstWindow = (job: Job): typeof WINDOW_DEFAULTS => ({ ...WINDOW_DEFAULTS, ...job.windows[0] });

function withSource(scenario: Scenario, change: Partial<Source>): Scenario {
  return editSource(scenario, 0, (old) => ({ ...old, ...change }));
}

function withWatermarks(scenario: Scenario, change: Partial<Watermarks>): Scenario {
  return editSource(scenario, 0, (old) => ({ ...old, watermarks: { ...old.watermarks, ...change } }));
}

function withWindow(scenario: Scenario, change: Partial<Window>): Scenario {
  return editWindow(scenario, 0, (old) => ({ ...old, ...change }));
}

export const KNOBS = {
  delay: {
    unit: 'duration',
    read: (job) => delayOf(firstSource(job).watermarks),
    write: (scenario, delay) => withWatermarks(scenario, { delay }),
  },
  interval: {
    unit: 'duration',
    read: (job) => firstSource(job).watermarks.interval,
    write: (scenario, interval) => withWatermarks(scenario, { interval }),
  },
  idleTimeout: {
    unit: 'duration',
    read: (job) => firstSource(job).watermarks.idleTimeout ?? 0,
    write: (scenario, timeout) => withWatermarks(scenario, { idleTimeout: timeout || undefined }),
  },
  perPartition: {
    unit: 'switch',
    read: (job) => Number(firstSource(job).watermarks.assignAt === 'source'),
    write: (scenario, on) => withWatermarks(scenario, { assignAt: on ? 'source' : 'after-source' }),
  },
  parallelism: {
    unit: 'count',
    read: (job) => firstSource(job).parallelism,
    write: (scenario, parallelism) => withSource(scenario, { parallelism }),
  },
  allowedLateness: {
    unit: 'duration',
    read: (job) => firstWindow(job).allowedLateness,
    write: (scenario, allowedLateness) => withWindow(scenario, { allowedLateness }),
  },
  sideOutput: {
    unit: 'switch',
    read: (job) => Number(firstWindow(job).sideOutput),
    write: (scenario, on) => withWindow(scenario, { sideOutput: on > 0 }),
  },
  offset: {
    unit: 'hours',
    read: (job) => firstWindow(job).offset,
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
