import { lastStep } from '../src/analysis/cursor';
import type { Trace } from '../src/engine/trace/trace';
import { chapterGuide } from '../src/lessons/chapters';
import type { Lesson } from '../src/lessons/lesson';
import { lessonStops } from '../src/lessons/stops';
import { wordingFor } from '../src/lessons/test-wording';

/** The answer to the lesson's last question, or else its last stop. A challenge has no stops, so its end. */
export async function tellingStep({ id, chapter, scenario }: Lesson, trace: Trace): Promise<number> {
  const { words, scripts } = await chapterGuide(chapter).load('en');
  const stops = lessonStops(trace, scripts[id] ?? {}, words[id]!.notes, await wordingFor(scenario));
  return (stops.findLast(({ question }) => question) ?? stops.at(-1))?.revealStep ?? lastStep(trace);
}
