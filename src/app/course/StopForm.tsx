import { useMemo, useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { questionAt } from '../../lessons/questions/ask';
import { LIMITS, QUESTION_KINDS, type Stop } from '../../scenario';
import { useLab, useRun } from '../store/lab';
import { useQuestionWording } from './StopView';

const LABEL = 'mb-1 block text-sm font-medium text-muted';

export function StopForm({ stop, onChange }: { stop: Stop; onChange: (stop: Stop) => void }): ReactElement {
  const words = useMessages('notes');
  const { trace } = useRun();
  const step = useLab((lab) => lab.step);
  const wording = useQuestionWording();
  const questions = useMemo(
    () => new Map(QUESTION_KINDS.map((kind) => [kind, questionAt(kind, trace, step)])),
    [trace, step],
  );
  // A large run takes a while to come back with the edit, and typing must not wait for it.
  const [draft, setDraft] = useState<Stop>();
  const shown = draft ?? stop;
  const asked = shown.ask && questions.get(shown.ask);
  const question = useMemo(() => asked?.text(wording), [asked, wording]);

  function change(field: Exclude<keyof Stop, 'position'>, text: string): void {
    const next = { ...shown, [field]: text };
    if (text === '') delete next[field];
    setDraft(next);
    onChange(next);
  }

  const textField = (field: 'note' | 'question' | 'answer', rows: number): ReactElement => (
    <label className="block">
      <span className={LABEL}>{words[field]}</span>
      <textarea
        rows={rows}
        maxLength={LIMITS.textLength}
        value={shown[field] ?? ''}
        onChange={({ target }) => change(field, target.value)}
        className="field block w-full"
      />
    </label>
  );

  return (
    <div
      className="space-y-3"
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || setDraft(undefined)
      }
    >
      {textField('note', 2)}
      <label className="block">
        <span className={LABEL}>{words.ask}</span>
        <select
          value={shown.ask ?? ''}
          onChange={({ target }) => change('ask', target.value)}
          className="field w-full"
        >
          <option value="">{words.noQuestion}</option>
          {QUESTION_KINDS.map((kind) => (
            <option key={kind} value={kind} disabled={!questions.get(kind)}>
              {questions.get(kind) ? words.kinds[kind] : words.notHere(words.kinds[kind])}
            </option>
          ))}
        </select>
      </label>
      {question && (
        <div className="rounded-lg bg-sunken px-3 py-2 wrap-anywhere">
          <p className="font-medium">{question.prompt}</p>
          <p>{question.choices.map(({ label, correct }) => (correct ? `${label} ✓` : label)).join(' · ')}</p>
          {shown.note && <p className="text-sm text-muted">{words.noteWaits}</p>}
        </div>
      )}
      {textField('question', 1)}
      {(shown.question || shown.answer) && textField('answer', 1)}
      {shown.answer && !question && <p className="text-sm text-muted">{words.answerWaits}</p>}
    </div>
  );
}
