import type { ReactElement } from 'react';
import { describeProblem } from '../../i18n/problems/describe';
import { useMessages } from '../../i18n/react';
import { undo } from '../edits/edit';
import { Button } from '../ui/Button';
import { useSession } from '../edits/session';

/** Why the picture is not following, or what the last change took with it. */
export function EditStatus(): ReactElement {
  const words = useMessages('editor');
  const problemWords = useMessages('problems');
  const problems = useSession((session) => session.problems);
  const sideEffects = useSession((session) => session.sideEffects);
  const [first] = problems;
  return (
    <div role="status" className="text-sm">
      {(first ?? sideEffects) && (
        <div
          className={`mx-2 mb-2 flex items-center gap-2 rounded-xl py-1.5 pr-1.5 pl-3 ${first ? 'bg-dropped-soft' : 'bg-sunken'}`}
        >
          {first ? (
            <p className="grow wrap-anywhere">
              <span className="block text-dropped">{describeProblem(first, problemWords)}</span>
              {problems.length > 1 && `${words.moreProblems(problems.length - 1)} `}
              {words.lastGoodRun}
            </p>
          ) : (
            <p className="grow">{sideEffects && words.sideEffects(sideEffects)}</p>
          )}
          <Button onClick={undo}>{words.undo}</Button>
        </div>
      )}
    </div>
  );
}
