import { fieldName, type Problem } from '../../scenario';
import type { ProblemMessages } from './en';

/** `windows[0].size: must be at least 1, not 0` */
export function describeProblem(problem: Problem, messages: ProblemMessages): string {
  const { path } = problem;
  const text = messages.cause(problem);
  if (path.length === 0) return text;
  const [list, index] = path;
  const isEvent = list === 'events' && typeof index === 'number';
  return messages.atField(isEvent ? messages.atEvent(fieldName(path), index + 1) : fieldName(path), text);
}
