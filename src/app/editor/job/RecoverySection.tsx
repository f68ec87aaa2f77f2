import { Plus, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { restartOptions, type RestartOption } from '../../../codegen/restart-options';
import { useMessages } from '../../../i18n/react';
import { patch } from '../../../scenario/edit/patch';
import {
  addFailure,
  changeCheckpoints,
  likelyFailureTime,
  setFailure,
  type CheckpointFields,
} from '../../../scenario/edit/recovery';
import { resolveRestart, type ProcessingTime, type Restart, type Scenario } from '../../../scenario';
import { changeScenario } from '../../edits/edit';
import { useTimeFormat } from '../../store/use-time-format';
import { Button } from '../../ui/Button';
import { bind, fieldsOf } from '../fields/binding';
import { DURATION, NUMBER, WHOLE } from '../fields/notations';
import { Section } from '../fields/Section';
import { ChoiceSetting, DurationSetting, TextSetting, WholeSetting } from '../fields/settings';
import { processingTimeNotation } from '../fields/time-notations';

type RecoveryProps = Pick<Scenario, 'checkpoints' | 'failures' | 'restart' | 'seed'>;

type FieldsOf<Union> = Union extends unknown ? Exclude<keyof Union, 'strategy'> : never;
type RestartField = FieldsOf<Restart>;
type RestartFields = Partial<Record<RestartField, number>>;

const NOTATIONS = { duration: DURATION, int: WHOLE, double: NUMBER };

/** A strategy's fields, each with Flink's option for it at its default. */
function fieldsOfStrategy(strategy: Restart['strategy']): (RestartOption & { name: RestartField })[] {
  const defaults = Object.entries(resolveRestart({ strategy })) as [RestartField, unknown][];
  return defaults.flatMap(([name, value]) =>
    restartOptions({ strategy, [name]: value }).map((option) => ({ ...option, name })),
  );
}

function RestartSettings({ checkpoints, failures = [], restart, seed }: RecoveryProps): ReactElement {
  const { recovery: words } = useMessages('editor');
  const implied = checkpoints ? 'exponential-delay' : 'none';
  const strategy = restart?.strategy ?? implied;
  const isExponential = strategy === 'exponential-delay';
  const choice = bind(['restart', 'strategy'], restart?.strategy, (scenario, chosen = implied) => ({
    ...scenario,
    restart: chosen === scenario.restart?.strategy ? scenario.restart : { strategy: chosen },
  }));
  const written = (restart ?? {}) as RestartFields;
  const field = fieldsOf(['restart'], written, words.restart, (scenario, changes) => ({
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
        rare={!checkpoints && failures.length === 0}
      />
      {fieldsOfStrategy(strategy).map(({ name, key, type, value }) => (
        <TextSetting
          key={`${strategy} ${name}`}
          {...field(name)}
          hint={key}
          notation={NOTATIONS[type]}
          unset={isExponential && name === 'attempts' ? words.unlimited : value}
          rare={isExponential}
        />
      ))}
      {isExponential && (
        <WholeSetting
          {...bind(['seed'], seed, (scenario, value) => patch(scenario, { seed: value }))}
          label={words.seed}
          unset={0}
          rare
        />
      )}
    </>
  );
}

function FailureSettings({ failures }: { failures: { at: ProcessingTime }[] }): ReactElement {
  const { recovery: words } = useMessages('editor');
  const format = useTimeFormat();
  return (
    <>
      {failures.map(({ at }, index) => (
        <TextSetting
          key={index}
          {...bind(['failures', index, 'at'], at, (scenario, time) => setFailure(scenario, index, time))}
          label={words.failure(index + 1)}
          notation={processingTimeNotation(format, at)}
          required
        >
          <Button
            look="quiet"
            icon={X}
            label={words.removeFailure(index + 1)}
            onClick={() => void changeScenario((scenario) => setFailure(scenario, index, undefined))}
          />
        </TextSetting>
      ))}
      <div className="grid grid-cols-[minmax(0,1fr)_11.25rem] items-center gap-x-3 py-1">
        <p className="text-[13px] leading-tight text-muted">{words.poisonHint}</p>
        <Button
          icon={Plus}
          onClick={() => void changeScenario((scenario) => addFailure(scenario, likelyFailureTime(scenario)))}
        >
          {words.addFailure}
        </Button>
      </div>
    </>
  );
}

export const RecoverySection = memo(function RecoverySection(props: RecoveryProps): ReactElement {
  const { checkpoints, failures = [] } = props;
  const { recovery: words, off } = useMessages('editor');
  const written: CheckpointFields = checkpoints ?? {};
  const field = fieldsOf(['checkpoints'], written, words, changeCheckpoints);
  return (
    <Section title={words.title}>
      <DurationSetting {...field('interval')} hint="enableCheckpointing" unset={off} />
      {checkpoints && (
        <ChoiceSetting {...field('mode')} hint="CheckpointingMode" names={words.modes} unset="exactly-once" />
      )}
      <RestartSettings {...props} />
      <FailureSettings failures={failures} />
    </Section>
  );
});
