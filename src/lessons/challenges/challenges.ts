import type { Span } from '../../engine/trace/trace';
import type { LessonId } from '../lessons';
import type { Goal } from './judge';
import type { KnobName, KnobRange } from './knobs';

export type { Goal };

export interface Challenge {
  goals: Goal[];
  knobs: KnobRange[];
}

const KEEP_ALL: Goal = { kind: 'keep' };
const FIRST_FIVE: Span = { start: 0, end: 5000 };
const FIRST_TEN: Span = { start: 0, end: 10000 };
const HOUR = 3_600_000;

function knob(name: KnobName, max: number, step = 1, min = 0): KnobRange {
  return { name, min, max, step };
}

export const CHALLENGES: Record<LessonId<'challenges'>, Challenge> = {
  'lose-nothing': {
    goals: [KEEP_ALL, { kind: 'fire', window: { start: 10000, end: 20000 }, by: 25000 }],
    knobs: [knob('delay', 10000, 500)],
  },
  'one-millisecond': {
    goals: [KEEP_ALL, { kind: 'fire', window: FIRST_FIVE, once: true }],
    knobs: [knob('delay', 4000)],
  },
  'fast-and-complete': {
    goals: [
      KEEP_ALL,
      { kind: 'fire', window: FIRST_TEN, by: 12000 },
      { kind: 'delete', window: FIRST_TEN, by: 18000 },
    ],
    knobs: [knob('delay', 10000, 500), knob('allowedLateness', 10000, 500)],
  },
  'the-straggler': {
    goals: [
      { kind: 'keep', aside: true },
      { kind: 'delete', window: FIRST_TEN, by: 20000 },
    ],
    knobs: [knob('allowedLateness', 60000, 1000), knob('sideOutput', 1)],
  },
  'fewer-watermarks': {
    goals: [
      { kind: 'few-watermarks', most: 4 },
      { kind: 'fire', window: FIRST_FIVE, by: 6500 },
    ],
    knobs: [knob('interval', 5000, 100)],
  },
  backlog: {
    goals: [KEEP_ALL, { kind: 'fire', window: FIRST_TEN }],
    knobs: [knob('delay', 30000, 1000), knob('perPartition', 1)],
  },
  'silent-job': {
    goals: [KEEP_ALL, { kind: 'fire', window: FIRST_TEN }],
    knobs: [knob('parallelism', 6, 1, 1), knob('idleTimeout', 10000, 500)],
  },
  'slow-or-dead': {
    goals: [KEEP_ALL, { kind: 'fire', window: FIRST_TEN, by: 12000 }],
    knobs: [knob('idleTimeout', 20000, 500)],
  },
  'local-midnight': {
    goals: [{ kind: 'together', count: 3 }],
    knobs: [knob('offset', 12 * HOUR, HOUR, -12 * HOUR)],
  },
  'sql-interval': {
    goals: [KEEP_ALL, { kind: 'fire', window: FIRST_FIVE }],
    knobs: [knob('delay', 6000, 500)],
  },
  'two-crashes': {
    goals: [{ kind: 'survive' }, { kind: 'together', count: 6 }],
    knobs: [knob('attempts', 4), knob('checkpointInterval', 5000, 100)],
  },
};
