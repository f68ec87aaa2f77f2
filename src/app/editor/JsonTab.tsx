import { useId, useMemo, type ReactElement } from 'react';
import { describeProblem } from '../../i18n/problems/describe';
import { useMessages } from '../../i18n/react';
import { parseScenarioText } from '../../scenario/parse';
import { ScenarioError, type Problem, type Scenario } from '../../scenario';
import { scenarioText } from '../../scenario/text';
import { editScenario } from '../edits/edit';
import { useDraft } from '../edits/session';
import type { Reading } from './fields/notations';
import { useTyping } from './fields/use-typing';

const MOST_EVENTS = 2000;
const MOST_PROBLEMS = 3;

function read(text: string): Reading<Scenario, readonly Problem[]> {
  try {
    return { value: parseScenarioText(text) };
  } catch (error) {
    if (error instanceof ScenarioError) return { fault: error.problems };
    throw error;
  }
}

export function JsonTab(): ReactElement {
  const words = useMessages('editor');
  const problemWords = useMessages('problems');
  const draft = useDraft();
  const errorId = useId();
  const text = useMemo(() => (draft.events.length > MOST_EVENTS ? '' : scenarioText(draft)), [draft]);
  const { input, fault } = useTyping(
    text,
    read,
    (scenario) => void editScenario(scenario, { gesture: 'json' }),
  );
  if (!text) return <p className="py-4 text-[15px] text-muted">{words.json.tooLarge(MOST_EVENTS)}</p>;

  return (
    <div className="flex h-full flex-col gap-2 pt-1">
      <textarea
        {...input}
        data-own-undo={fault ? true : undefined}
        aria-label={words.json.label}
        aria-invalid={Boolean(fault)}
        aria-describedby={fault && errorId}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        className="field min-h-40 grow resize-none font-mono text-[13px]"
      />
      {fault && (
        <div id={errorId} role="alert" className="text-sm wrap-anywhere text-dropped">
          {fault.slice(0, MOST_PROBLEMS).map((problem, index) => (
            <p key={index}>{describeProblem(problem, problemWords)}</p>
          ))}
          <p className="text-muted">{words.lastGoodRun}</p>
        </div>
      )}
    </div>
  );
}
