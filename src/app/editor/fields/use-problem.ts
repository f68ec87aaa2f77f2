import { problemsCatalogue } from '../../../i18n/catalogues';
import { useMessages } from '../../../i18n/react';
import type { FieldPath } from '../../../scenario/problem';
import { useSession } from '../../edits/session';

/** What is wrong with the draft at or under `path`, in words. */
export function useProblem(path: FieldPath): string | undefined {
  const words = useMessages(problemsCatalogue);
  const problem = useSession(({ problems }) =>
    problems.find((found) => path.every((part, index) => found.path[index] === part)),
  );
  const text = problem && words.cause(problem);
  return text && text.charAt(0).toUpperCase() + text.slice(1);
}
