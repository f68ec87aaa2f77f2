import {
  AGGREGATES,
  type Api,
  type NonEmpty,
  type Trigger,
  type Window,
  type WindowKind,
} from '../../src/scenario';
import type { Dice } from './dice';

export function generateWindows(dice: Dice, api: Api): NonEmpty<Window> {
  return dice.oneOrTwo(dice.chance(0.2), (isLast) => generateWindow(dice, api, isLast));
}

function generateWindow(dice: Dice, api: Api, isLast: boolean): Window {
  const common = {
    aggregate: dice.maybe(0.6, () => dice.pick(AGGREGATES)),
    parallelism: dice.maybe(0.3, () => dice.between(2, 4)),
  };
  if (api === 'datastream' && isLast && dice.chance(0.06)) return { kind: 'none', ...common };

  const kinds: WindowKind[] = ['tumbling', 'sliding', 'session'];
  const kind = dice.pick(api === 'sql-tvf' ? [...kinds, 'cumulate'] : kinds);
  const time = dice.maybe(0.12, () => 'processing' as const);
  const window = { kind, ...generateLengths(dice, api, kind), time, ...common };
  if (api !== 'datastream') return window;
  return {
    ...window,
    allowedLateness: dice.maybe(0.5, () => dice.length(0, 8)),
    sideOutput: dice.maybe(0.4, () => true),
    trigger: dice.maybe(0.3, () => generateTrigger(dice, time === undefined)),
  };
}

function generateLengths(dice: Dice, api: Api, kind: WindowKind): Partial<Window> {
  if (kind === 'session') return { gap: dice.length(1, 5) };
  const stride = dice.length(1, kind === 'tumbling' ? 8 : 4);
  const multiple = stride * dice.between(1, 4);
  const isSliced = api === 'sql-tvf' && kind !== 'tumbling';
  const reach = isSliced ? 2 * multiple : stride - 1;
  const offset = dice.maybe(api === 'sql-group-window' ? 0 : 0.3, () => dice.between(-reach, reach) + 0);
  if (kind === 'tumbling') return { size: stride, offset };
  if (kind === 'cumulate') return { size: multiple, step: stride, offset };
  return { size: isSliced || dice.chance(0.4) ? multiple : dice.length(1, 6), slide: stride, offset };
}

function generateTrigger(dice: Dice, inEventTime: boolean): Trigger {
  const purging = dice.maybe(0.4, () => true);
  const kind = dice.pick(
    inEventTime ? ['default', 'count', 'continuous', 'continuous'] : ['default', 'count'],
  );
  if (kind === 'continuous') return { kind, interval: dice.length(1, 3), purging };
  return kind === 'count' ? { kind, count: dice.between(1, 3), purging } : { kind, purging };
}
