import type { NonEmpty, Scenario, ScenarioEvent } from '../scenario';
import type { EventColumns, LessonFile, WrittenScenario } from './lesson-file';

/** The course in order. Each id is a file, `chapters/CHAPTER/ID.ts`. Links carry the id, so it never changes. */
const COURSE = {
  'event-time': [
    'first-steps',
    'processing-time',
    'delayed-message',
    'event-time',
    'wait-for-it',
    'correct-it-later',
  ],
  generating: [
    'monotonous',
    'out-of-orderness',
    'periodic-generator',
    'time-lag',
    'punctuated',
    'punctuated-even',
    'periodic-vs-punctuated',
    'custom-generator',
  ],
  firing: [
    'no-delay',
    'three-second-delay',
    'shuffled-stream',
    'sessions',
    'continuous-trigger',
    'count-trigger',
    'purging-trigger',
  ],
  'late-data': ['allowed-lateness', 'side-output', 'window-lifetime', 'three-safety-nets'],
  parallelism: ['task-clock', 'two-subtasks', 'idleness', 'mixed-partitions', 'per-partition'],
  job: ['four-partitions', 'channel-delay', 'two-sources', 'chained-windows', 'alignment'],
  sql: [
    'sql-no-delay',
    'sql-delay',
    'sql-tumble',
    'sql-hop',
    'sql-cumulate',
    'sql-session',
    'sql-empty-partition',
    'sql-idle-timeout',
  ],
  pitfalls: [
    'last-window',
    'bounded-input',
    'empty-partition',
    'spare-subtask',
    'seconds-as-milliseconds',
    'day-window',
    'record-from-the-future',
    'not-per-key',
    'idle-returns-late',
    'behind-is-not-late',
    'pasted-input',
    'partly-late',
    'bridged-sessions',
  ],
  tuning: ['delay-trade-off', 'delay-vs-lateness'],
  checkpoints: [
    'barrier',
    'barrier-alignment',
    'no-restart',
    'restart-from-nothing',
    'restart-from-checkpoint',
    'poison-record',
    'replay',
    'at-least-once',
    'forgotten-watermark',
    'sql-remembers',
  ],
  challenges: [
    'lose-nothing',
    'one-millisecond',
    'fast-and-complete',
    'the-straggler',
    'fewer-watermarks',
    'backlog',
    'silent-job',
    'slow-or-dead',
    'local-midnight',
    'sql-interval',
    'two-crashes',
  ],
} as const;

export type Chapter = keyof typeof COURSE;
export type LessonId = (typeof COURSE)[Chapter][number];

export interface Lesson extends LessonFile {
  id: LessonId;
  chapter: Chapter;
  scenario: Scenario;
  compare?: Scenario;
}

export const CHAPTERS = Object.keys(COURSE) as Chapter[];
export const LESSON_IDS: readonly LessonId[] = Object.values(COURSE).flat();
export const FIRST_LESSON_ID: LessonId = COURSE['event-time'][0];

export function isLessonId(text: string | undefined): text is LessonId {
  return LESSON_IDS.some((id) => id === text);
}

export function lessonsIn(chapter: Chapter): readonly LessonId[] {
  return COURSE[chapter];
}

/** The lesson that many places on in the course; back, if negative. */
export function lessonAfter(id: LessonId, places = 1): LessonId | undefined {
  return LESSON_IDS[LESSON_IDS.indexOf(id) + places];
}

function eventsFrom(written: EventColumns): ScenarioEvent[] {
  const columns = Object.entries(written);
  const length = Math.max(...columns.map(([, column]) => (Array.isArray(column) ? column.length : 0)));
  return Array.from({ length }, (_, row) =>
    Object.fromEntries(
      columns.map(([field, column]) => [field, Array.isArray(column) ? column[row] : column]),
    ),
  );
}

function scenarioFrom(written: WrittenScenario): Scenario {
  const { events } = written;
  return { version: 1, ...written, events: Array.isArray(events) ? events : eventsFrom(events) };
}

async function importLesson(id: LessonId): Promise<Lesson> {
  const chapter = CHAPTERS.find((name) => lessonsIn(name).includes(id))!;
  const { default: file }: { default: LessonFile } = await import(`./chapters/${chapter}/${id}.ts`);
  const compare = file.compare && scenarioFrom(file.compare);
  return { ...file, id, chapter, scenario: scenarioFrom(file.scenario), compare };
}

const loading = new Map<LessonId, Promise<Lesson>>();

/** Fetches a lesson once. Later calls give the same promise. */
export function loadLesson(id: LessonId): Promise<Lesson> {
  const promise = loading.get(id) ?? importLesson(id);
  loading.set(id, promise);
  return promise;
}

export function loadCourse(): Promise<NonEmpty<Lesson>> {
  return Promise.all([loadLesson(FIRST_LESSON_ID), ...LESSON_IDS.slice(1).map(loadLesson)]);
}
