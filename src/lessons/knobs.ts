import { editSource, setWatermarks } from '../scenario/edit/sources';
import { changeWindow } from '../scenario/edit/windows';
import { delayOf, WINDOW_DEFAULTS, type Job, type JobSource, type Scenario } from '../scenario';

/** One setting of a job, read and written as a number. A setting that is off reads 0. */
interface Knob {
  unit: 'duration' | 'hours' | 'count' | 'switch';
  read(job: Job): number;
  write(scenario: Scenario, value: number): Scenario;
}

// A knob turns the job's first source or its first window.
const firstSource = (job: Job): JobSource => job.sources[0];
const firstWindow = (job: Job): typeof WINDOW_DEFAULTS => ({ ...WINDOW_DEFAULTS, ...job.windows[0] });

export const KNOBS = {
  delay: {
    unit: 'duration',
    read: (job) => delayOf(firstSource(job).watermarks),
    write: (scenario, delay) => setWatermarks(scenario, 0, { delay }),
  },
  interval: {
    unit: 'duration',
    read: (job) => firstSource(job).watermarks.interval,
    write: (scenario, interval) => setWatermarks(scenario, 0, { interval }),
  },
  idleTimeout: {
    unit: 'duration',
    read: (job) => firstSource(job).watermarks.idleTimeout ?? 0,
    write: (scenario, timeout) => setWatermarks(scenario, 0, { idleTimeout: timeout || undefined }),
  },
  perPartition: {
    unit: 'switch',
    read: (job) => Number(firstSource(job).watermarks.assignAt === 'source'),
    write: (scenario, on) => setWatermarks(scenario, 0, { assignAt: on ? 'source' : 'after-source' }),
  },
  parallelism: {
    unit: 'count',
    read: (job) => firstSource(job).parallelism,
    write: (scenario, parallelism) => editSource(scenario, 0, (source) => ({ ...source, parallelism })),
  },
  allowedLateness: {
    unit: 'duration',
    read: (job) => firstWindow(job).allowedLateness,
    write: (scenario, allowedLateness) => changeWindow(scenario, 0, { allowedLateness }),
  },
  sideOutput: {
    unit: 'switch',
    read: (job) => Number(firstWindow(job).sideOutput),
    write: (scenario, on) => changeWindow(scenario, 0, { sideOutput: on > 0 }),
  },
  offset: {
    unit: 'hours',
    read: (job) => firstWindow(job).offset,
    write: (scenario, offset) => changeWindow(scenario, 0, { offset }),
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
