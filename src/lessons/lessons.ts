import { loadCourse, type Lesson } from './course';

/** Every lesson at once, for tests and tools. The app must not import this: it loads lessons as they are needed. */
export const LESSONS: readonly Lesson[] = await loadCourse();

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
