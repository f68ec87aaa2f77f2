import { findLesson } from '../../lessons/lessons';
import { problemsAfterEdit } from '../../scenario/edit/recheck';
import type { Problem } from '../../scenario/problem';
import type { Scenario } from '../../scenario/types';
import { useLab } from '../store/lab';
import { showScenario, type ShowOptions } from '../store/open';
import { expectRun, forgetTyping, useSession } from './session';

/** Handing this many events to a worker takes long enough to get in the way of typing. */
const MANY_EVENTS = 5000;
const TYPING_REST = 350;

/** The user cancelled a long run, so the draft goes back to what is shown. Redo tries it again. */
function withdraw(draft: Scenario, shown: Scenario): void {
  useSession.setState(({ past }) => {
    const index = past.lastIndexOf(shown);
    return {
      draft: shown,
      gesture: undefined,
      past: index < 0 ? past : past.slice(0, index),
      future: [draft],
    };
  });
  forgetTyping();
}

/** Makes `draft` the draft and, if it can run, shows and saves it. */
export async function present(
  draft: Scenario,
  options: Omit<ShowOptions, 'how'> = {},
): Promise<readonly Problem[]> {
  const { scenario: valid, lesson, from = lesson } = useLab.getState().run!;
  const faults = problemsAfterEdit(valid, draft);
  useSession.setState({ draft, problems: faults });
  if (faults.length > 0) return faults;

  const { work } = useSession.getState();
  const isOpen = (): boolean => useSession.getState().work === work;
  const isLatest = (): boolean => useSession.getState().draft === draft;
  if (draft.events.length > MANY_EVENTS) await new Promise((rested) => setTimeout(rested, TYPING_REST));
  if (isLatest()) expectRun(draft);
  const problems = isLatest() ? await showScenario(draft, { ...options, how: 'edit' }) : [];
  const run = useLab.getState().run!;

  if (problems.length > 0) {
    if (isLatest()) useSession.setState({ problems });
  } else if (from && findLesson(from)?.scenario === draft) {
    // Undone all the way, it is the lesson again.
    if (run.scenario === draft) useLab.setState({ run: { scenario: draft, trace: run.trace, lesson: from } });
  } else if (run.scenario === draft || !isOpen()) work.save(draft, from);
  else if (isLatest()) withdraw(draft, run.scenario);
  return problems;
}
