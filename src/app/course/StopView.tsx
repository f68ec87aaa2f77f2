import { useMemo, useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import type { GuideStop } from '../../lessons/guide';
import type { QuestionWording } from '../../lessons/questions/question';
import { useLab } from '../store/lab';
import { play } from '../store/playback';
import { useTimeFormat } from '../store/use-time-format';
import { GuideText, LessonText } from './LessonText';

export function useQuestionWording(): QuestionWording {
  const words = useMessages('course').questions;
  const common = useMessages('common');
  const format = useTimeFormat();
  return useMemo(() => ({ words, common, format }), [words, common, format]);
}

const VERDICTS = { right: 'bg-fired-soft', wrong: 'bg-late-soft', unanswered: 'bg-sunken' };

/** A question until it is answered or the run gets there; then the verdict, and the note. */
export function StopView({ stop }: { stop: GuideStop }): ReactElement {
  const words = useMessages('course');
  const step = useLab((lab) => lab.step);
  const [picked, setPicked] = useState<number>();
  const [seenAt, setSeenAt] = useState(step);
  if (seenAt !== step) {
    setSeenAt(step);
    // Stepping back to a question asks it afresh.
    if (step === stop.step) setPicked(undefined);
  }
  const { written, note } = stop;
  const wording = useQuestionWording();
  const question = useMemo(() => stop.question?.text(wording), [stop, wording]);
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
      {note && (isRevealed || !question) && (
        <p>
          <GuideText text={note} />
        </p>
      )}
      {written?.question && <p className="font-semibold">{written.question}</p>}
      {written?.answer && isRevealed && (
        <p className="rounded-lg bg-sunken px-2.5 py-1.5">{written.answer}</p>
      )}
    </div>
  );
}
