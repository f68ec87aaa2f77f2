import { RESTART_STRATEGIES } from '../../scenario';
import { isCallOn } from './calls';
import { constantIn, lengthInText } from './constants';
import type { Draft } from './draft';
import { lineageOf } from './lineage';
import type { Program } from './program';
import { SET_PARALLELISM, SOURCE, type Parallelism } from './source';

/** An option that the code sets. Its name is in lower case with underscores, whether it was a key or a constant. */
export interface Option {
  name: string;
  text: string;
  number: number | undefined;
  at: number;
}

const KEY_AND_VALUE =
  /(?<![\w.-])['"]?((?:(?:execution|pipeline|table|parallelism|scan)\.|restart-strategy)[\w.-]{0,80})['"]?[ \t]{0,20}[=:,]\s{0,40}['"]?([\w. -]{1,40})/g;

const RESTART_FIELDS: [field: string, name: RegExp][] = [
  ['attempts', /_attempts(?:_before_reset_backoff)?$/],
  ['delay', /(?:fixed_delay|failure_rate)_delay$/],
  ['maxFailures', /max_failures_per_interval$/],
  ['interval', /failure_rate_interval$/],
  ['initialBackoff', /initial_backoff$/],
  ['maxBackoff', /max_backoff$/],
  ['multiplier', /backoff_multiplier$/],
  ['resetThreshold', /reset_backoff_threshold$/],
  ['jitter', /jitter_factor$/],
];

const RESTART_CALLS = new Map<string, [strategy: string, ...fields: string[]]>([
  ['noRestart', ['none']],
  ['fixedDelayRestart', ['fixed-delay', 'attempts', 'delay']],
  ['failureRateRestart', ['failure-rate', 'maxFailures', 'interval', 'delay']],
  [
    'exponentialDelayRestart',
    ['exponential-delay', 'initialBackoff', 'maxBackoff', 'multiplier', 'resetThreshold', 'jitter'],
  ],
]);

const optionName = (key: string): string => key.toLowerCase().replace(/[^a-z]+/g, '_');

/** From SQL's `SET` and `WITH`, from YAML, from `Configuration.set` and from the setters that stand for options. */
export function optionsIn(program: Program): Option[] {
  const { listing } = program;
  const written = Array.from(listing.text.matchAll(KEY_AND_VALUE), (match): Option => {
    const text = match[2]!.trim();
    return { name: optionName(match[1]!), text, number: lengthInText(text), at: match.index };
  });
  const called = program
    .callsOf(/^(?:set|enable)/)
    .slice(0, 200)
    .flatMap((call): Option[] => {
      const given = program.argumentsOf(call);
      const key = /^\w+Options\.(\w+)$|^"([a-z][\w.-]+)"$/.exec(
        given.length === 2 ? listing.slice(given[0]!) : '',
      );
      const name = key
        ? (key[1] ?? key[2]!)
        : call.name.replace(/^set_?/, '').replace(/(?<=[a-z])(?=[A-Z])/g, '_');
      const value = given[key ? 1 : 0];
      return value
        ? [
            {
              name: optionName(name),
              text: listing.slice(value).replaceAll('"', ''),
              number: constantIn(program, value),
              at: call.at,
            },
          ]
        : [];
    });
  return [...written, ...called];
}

/** The last word counts, as it does in a running program. */
export const optionNamed = (options: Option[], name: RegExp): Option | undefined =>
  options.findLast((option) => name.test(option.name));

export function jobParallelism(program: Program, options: Option[], draft: Draft): Parallelism | undefined {
  const onEnvironment = program
    .callsOf(SET_PARALLELISM)
    .slice(0, 50)
    .findLast((call) => {
      const chain = lineageOf(program, call);
      const [head = call] = chain;
      return (
        !chain.some(({ name }) => SOURCE.test(name)) && (isCallOn(head, /env/i) || /env/i.test(head.name))
      );
    });
  const option =
    options.find(({ at }) => at === onEnvironment?.at) ??
    optionNamed(options, /parallelism_default|default_parallelism/);
  if (option && option.number === undefined) draft.leave('unknown-value', option.at);
  return option?.number === undefined ? undefined : { count: option.number, at: option.at };
}

function readRestart(program: Program, options: Option[], draft: Draft): void {
  const call = program.calls.findLast(({ name }) => RESTART_CALLS.has(name));
  if (call) {
    const [strategy, ...fields] = RESTART_CALLS.get(call.name)!;
    draft.set(['restart', 'strategy'], strategy, call.at);
    const given = program.argumentsOf(call);
    return fields.forEach((field, index) =>
      draft.set(['restart', field], constantIn(program, given[index]), call.at),
    );
  }
  const type = optionNamed(options, /^restart_strategy(?:_type)?$/);
  if (!type) return;
  const squeezed = type.text
    .toLowerCase()
    .replace(/^(?:off|disable)$/, 'none')
    .replace('-', '');
  const strategy = RESTART_STRATEGIES.find((each) => each.replace('-', '') === squeezed);
  draft.set(['restart', 'strategy'], strategy, type.at);
  const own = options.filter(
    ({ name }) => strategy && name.startsWith(`restart_strategy_${optionName(strategy)}_`),
  );
  for (const [field, name] of RESTART_FIELDS) {
    const option = optionNamed(own, name);
    if (option) draft.set(['restart', field], option.number, option.at);
  }
}

/** The settings that hold for the whole job. The sources must have been read. */
export function readConfiguration(program: Program, options: Option[], draft: Draft): void {
  const tick = optionNamed(options, /auto_watermark_interval$/);
  const buffer = optionNamed(options, /watermark_alignment_buffer_size$/);
  for (const index of draft.has('sources', 1) ? [0, 1] : [0]) {
    const path = ['sources', index, 'watermarks'];
    if (tick) draft.set([...path, 'interval'], tick.number, tick.at);
    if (buffer && draft.has(...path, 'alignment'))
      draft.set([...path, 'alignment', 'bufferSize'], buffer.number, buffer.at);
  }
  const checkpoints = optionNamed(options, /^enable_checkpointing$|checkpoint(?:ing)?_interval$/);
  if (checkpoints) draft.set(['checkpoints', 'interval'], checkpoints.number, checkpoints.at);
  const mode = program.listing.find(
    /(?:CheckpointingMode\.|checkpointing\.mode\W{1,8})(?:(at.least.once)|exactly)/i,
  );
  if (mode && draft.has('checkpoints'))
    draft.set(['checkpoints', 'mode'], mode[1] ? 'at-least-once' : 'exactly-once', mode.index);
  readRestart(program, options, draft);
}
