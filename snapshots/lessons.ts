import { lastStep } from '../src/analysis';
import type { Trace } from '../src/engine/trace';
import type { Lesson } from '../src/lessons/course';
import { lessonStops } from '../src/lessons/guide';

/** The answer to the lesson's last question, or else its last stop. A challenge has no stops, so its end. */
export async function tellingStep(lesson: Lesson, trace: Trace): Promise<number> {
  const stops = lessonStops(trace, lesson);
  return (stops.findLast(({ question }) => question) ?? stops.at(-1))?.revealStep ?? lastStep(trace);
}
