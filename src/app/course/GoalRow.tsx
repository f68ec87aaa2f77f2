import { Circle, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { challengeCatalogue } from '../../i18n/catalogues';
import type { ChallengeMessages } from '../../i18n/course/challenge/en';
import { useMessages } from '../../i18n/react';
import type { TimeFormat } from '../../i18n/time-format';
import { standingOf, type Goal } from '../../lessons/goals';
import { useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';

function describe(
  goal: Goal,
  measure: number | undefined,
  words: ChallengeMessages,
  format: TimeFormat,
): [aim: string, state: string] {
  const count = measure ?? 0;
  const when = measure === undefined ? words.never : words.at(format.clock(measure));
  switch (goal.kind) {
    case 'keep':
      return [goal.aside ? words.keepOrAside : words.keep, words.lost(count)];
    case 'fire':
      if (goal.once) return [words.fireOnce(format.span(goal.window)), words.times(count)];
      return [
        words.fire(format.span(goal.window), goal.by === undefined ? undefined : format.clock(goal.by)),
        when,
      ];
    case 'delete':
      return [words.delete(format.span(goal.window), format.clock(goal.by)), when];
    case 'few-watermarks':
      return [words.fewWatermarks(goal.most), words.sent(count)];
    case 'together':
      return [words.together(goal.count), words.holds(count)];
    case 'survive':
      return [words.survive, measure === undefined ? '' : words.diesAt(format.clock(measure))];
  }
}

/** One goal, and how the whole run stands against it. */
export function GoalRow({ goal }: { goal: Goal }): ReactElement {
  const words = useMessages(challengeCatalogue);
  const { met, measure } = standingOf(useRun().trace, goal);
  const [aim, state] = describe(goal, measure, words, useTimeFormat());
  const Mark = met ? CircleCheck : Circle;
  const colour = met ? 'text-fired' : 'text-dropped';
  return (
    <li data-met={met} className="flex items-start gap-1.5">
      <Mark
        role="img"
        aria-hidden={false}
        aria-label={met ? words.met : words.notMet}
        size={18}
        className={`mt-0.5 shrink-0 ${met ? colour : 'text-edge'}`}
      />
      <span className="flex-1 font-medium">{aim}</span>
      <span className={`shrink-0 text-sm leading-[22px] font-medium tabular-nums ${colour}`}>{state}</span>
    </li>
  );
}
