import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../../i18n/react';
import type { GuideStop } from '../../lessons/guide';
import { useLab } from '../store/lab';
import { play } from '../store/playback';
import { LessonText } from './LessonText';
import { useStopWords } from './use-stop-words';

const VERDICTS = { right: 'bg-fired-soft', wrong: 'bg-late-soft', unanswered: 'bg-sunken' };

/** A question until it is answered or the run gets there; then the verdict, and the note. */
export function StopView({
  stop,
  write,
}: {
  stop: GuideStop;
  write: (text: string) => ReactNode;
}): ReactElement {
  const words = useMessages('course');
  const step = useLab((lab) => lab.step);
  const [picked, setPicked] = useState<number>();
  const [seenAt, setSeenAt] = useState(step);
  if (seenAt !== step) {
    setSeenAt(step);
    // Stepping back to a question asks it afresh.
    if (step === stop.step) setPicked(undefined);
  }
  const inWords = useStopWords();
  const { question, written, note } = useMemo(() => inWords(stop), [inWords, stop]);
  const isRevealed = step === stop.revealStep;
  const choice = picked === undefined ? undefined : question?.choices[picked];
  const verdict = choice ? (choice.correct ? 'right' : 'wrong') : 'unanswered';
  const answer = question?.choices.find(({ correct }) => correct)?.label ?? '';
  const headline = { right: words.right, wrong: words.wrong(answer), unanswered: words.answerIs(answer) }[
    verdict
  ];

  function pick(index: number): void {
    play();
    setPicked(index);
  }

  return (
    <div className="space-y-2 not-first:border-t not-first:border-line not-first:pt-2.5">
      {question && !choice && !isRevealed && (
        <fieldset className="min-w-0">
          <legend className="font-semibold">{question.prompt}</legend>
          <div className="mt-2 flex flex-wrap gap-1.5">
            {question.choices.map(({ label }, index) => (
              <button
                key={index}
                type="button"
                onClick={() => pick(index)}
                className="min-h-9 grow rounded-lg border border-edge px-2 font-medium tabular-nums hover:bg-sunken"
              >
                {label}
              </button>
            ))}
          </div>
        </fieldset>
      )}
      {question && (choice || isRevealed) && (
        <p data-verdict={verdict} className={`rounded-lg px-2.5 py-1.5 ${VERDICTS[verdict]}`}>
          <strong className="font-semibold">{headline}</strong>{' '}
          {(verdict === 'wrong' || !note) && (
            <LessonText
              text={[verdict === 'wrong' && choice?.flaw, question.reason].filter(Boolean).join(' ')}
            />
          )}
        </p>
      )}
      {note && (isRevealed || !question) && <p>{write(note)}</p>}
      {written?.question && <p className="font-semibold">{written.question}</p>}
      {written?.answer && isRevealed && (
        <p className="rounded-lg bg-sunken px-2.5 py-1.5">{written.answer}</p>
      )}
    </div>
  );
}
