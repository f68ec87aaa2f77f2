import type { ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { patch } from '../../../scenario/edit/patch';
import { resolveRestart } from '../../../scenario/job';
import type { Restart } from '../../../scenario/types';
import { bind, fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { DURATION, NUMBER, WHOLE, type Notation } from '../fields/notations';
import { TextSetting } from '../fields/TextSetting';
import { RESTART_KEYS, type RestartField } from './flink-names';

type RestartFields = Partial<Record<RestartField, number>>;

const NOTATIONS: Partial<Record<RestartField, Notation<number>>> = {
  attempts: WHOLE,
  maxFailures: WHOLE,
  multiplier: NUMBER,
  jitter: NUMBER,
};

interface RestartSettingsProps {
  restart: Restart | undefined;
  seed: number | undefined;
  hasCheckpoints: boolean;
  rare: boolean;
}

export function RestartSettings({ restart, seed, hasCheckpoints, rare }: RestartSettingsProps): ReactElement {
  const { recovery: words } = useMessages('editor');
  const implied = hasCheckpoints ? 'exponential-delay' : 'none';
  const strategy = restart?.strategy ?? implied;
  const isExponential = strategy === 'exponential-delay';
  const defaults = resolveRestart({ strategy }) as RestartFields;
  const choice = bind(['restart', 'strategy'], restart?.strategy, (scenario, chosen = implied) => ({
    ...scenario,
    restart: chosen === scenario.restart?.strategy ? scenario.restart : { strategy: chosen },
  }));
  const field = fieldsOf(['restart'], (restart ?? {}) as RestartFields, (scenario, changes) => ({
    ...scenario,
    restart: { strategy, ...patch((scenario.restart ?? {}) as RestartFields, changes) },
  }));

  return (
    <>
      <ChoiceSetting
        {...choice}
        label={words.strategy}
        hint="restart-strategy.type"
        names={words.strategies}
        unset={implied}
        rare={rare}
      />
      {(Object.entries(RESTART_KEYS[strategy]) as [RestartField, string][]).map(([name, key]) => (
        <TextSetting
          key={`${strategy} ${name}`}
          {...field(name)}
          label={words.restart[name]}
          hint={key}
          notation={NOTATIONS[name] ?? DURATION}
          unset={isExponential && name === 'attempts' ? words.unlimited : defaults[name]}
          rare={isExponential}
        />
      ))}
      {isExponential && (
        <TextSetting
          {...bind(['seed'], seed, (scenario, value) => patch(scenario, { seed: value }))}
          label={words.seed}
          notation={WHOLE}
          unset={0}
          rare
        />
      )}
    </>
  );
}
