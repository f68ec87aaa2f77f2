import { Square, SquareCheck } from 'lucide-react';
import { use, useMemo, type ReactElement, type ReactNode } from 'react';
import { stepAt } from '../../engine/trace';
import { LanguageContext, useMessages } from '../../i18n/react';
import { LessonText } from '../course/LessonText';
import { useStopWords, type WordedStop } from '../course/use-stop-words';
import { uneditedLesson, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import { Section } from './Section';

/** What the lesson, or the scenario's author, says and asks. */
interface Script {
  intro: string | undefined;
  stops: WordedStop[];
  /** A lesson's notes tell what happens, so they are answers too. */
  notesAreAnswers: boolean;
  write: (text: string) => ReactNode;
}

export function useScript(): Script {
  const run = useRun();
  const language = use(LanguageContext);
  const inWords = useStopWords();
  return useMemo((): Script => {
    const { scenario, guide } = run;
    const lesson = uneditedLesson(run);
    // A challenge's one stop has nothing to say.
    const stops = guide && guide.kind !== 'challenge' ? guide.stops.map(inWords) : [];
    if (!lesson) return { intro: scenario.notes, stops, notesAreAnswers: false, write: (text) => text };
    return {
      intro: lesson.point[language],
      stops,
      notesAreAnswers: true,
      write: (text) => <LessonText text={text} linked={false} />,
    };
  }, [run, language, inWords]);
}

export function Questions({
  script,
  withAnswers,
}: {
  script: Script;
  withAnswers: boolean;
}): ReactElement | null {
  const words = useMessages('handout');
  const { trace } = useRun();
  const format = useTimeFormat();
  const stops = script.stops.filter((stop) => withAnswers || !script.notesAreAnswers || stop.question);
  if (stops.length === 0) return null;

  return (
    <Section title={words.questions}>
      <ol className="list-decimal space-y-3 pl-6 wrap-anywhere whitespace-pre-wrap">
        {stops.map(({ step, question, written, note }, index) => (
          <li key={index} className="break-inside-avoid space-y-0.5">
            <p className="text-muted">
              {words.moment(stepAt(trace, step).arrived, format.clock(stepAt(trace, step).at))}
            </p>
            {written?.question && <p className="font-semibold">{written.question}</p>}
            {question && <p className="font-semibold">{question.prompt}</p>}
            {question && (
              <ul className="flex flex-wrap gap-x-6 gap-y-0.5">
                {question.choices.map(({ label, correct }) => {
                  const Box = withAnswers && correct ? SquareCheck : Square;
                  return (
                    <li key={label} className="flex items-center gap-1.5">
                      <Box aria-hidden size={16} className="shrink-0" />
                      {label}
                    </li>
                  );
                })}
              </ul>
            )}
            {withAnswers &&
              [
                written?.answer,
                question && `${question.choices.find(({ correct }) => correct)!.label} · ${question.reason}`,
              ].map(
                (answer) =>
                  answer && (
                    <p key={answer}>
                      <b className="font-semibold">{words.answer}</b>
                      {answer}
                    </p>
                  ),
              )}
            {!withAnswers && written && !question && (
              <div className="h-16 *:h-8 *:border-b *:border-edge/60">
                <div />
                <div />
              </div>
            )}
            {note && (withAnswers || !(question ?? written)) && <p>{script.write(note)}</p>}
          </li>
        ))}
      </ol>
    </Section>
  );
}
