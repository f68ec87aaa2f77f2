import { formulaFault } from '../../scenario/formula';
import type { FieldPath, Watermarks } from '../../scenario';
import type { Call } from './calls';
import { constantIn, evaluate } from './constants';
import type { Draft, Setting } from './draft';
import { holds, type TextRange } from './listing';
import type { Program } from './program';
import { Translator } from './translator';

const HOOKS = {
  onEvent: /^(?:onEvent|checkAndGetNextWatermark)$/,
  onPeriodicEmit: /^(?:onPeriodicEmit|getCurrentWatermark)$/,
};

/** One place where a hand-written generator emits, in the words of a formula. */
interface Emission {
  hook: keyof typeof HOOKS;
  at: number;
  formula: string;
  condition?: string;
  /** Through a method of its own, so more may happen to the value than the usual kinds allow. */
  isIndirect: boolean;
}

/** The `if` or the `? :` that an emit stands under. */
function conditionBefore({ listing }: Program, at: number, body: TextRange): TextRange | undefined {
  const from = Math.max(body.from, at - 600);
  const before = listing.bare.slice(from, at);
  const guard = [...before.matchAll(/\bif\s*\(/g)].at(-1);
  const test = guard && listing.inside(from + guard.index + guard[0].length - 1);
  if (test && !listing.bare.slice(test.to, at).includes('}')) return test;
  const [start, end] = /return\s([^;]*)\?\s*new\s*$/d.exec(before)?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { from: from + start, to: from + end };
}

function emissionsIn(program: Program, spans: TextRange[], translator: Translator): Emission[] {
  const emits = program.callsOf(/^Watermark$/, spans).slice(0, 20);
  const helpers = new Set(
    program
      .methodsIn(/./, spans)
      .filter(({ body }) => emits.some(({ at }) => holds(body, at)))
      .map(({ name }) => name),
  );
  return (['onEvent', 'onPeriodicEmit'] as const).flatMap((hook) => {
    const body = program.methodsIn(HOOKS[hook], spans)[0]?.body;
    const isEmission = (call: Call): boolean => call.name === 'Watermark' || helpers.has(call.name);
    const call = body && program.callsOf(/./, [body]).findLast(isEmission);
    const value = call && program.argumentsOf(call)[0];
    if (!value) return [];
    const condition = conditionBefore(program, call.at, body);
    const formula = translator.formula(value).replace(/^\((\w+(?: ?[-+] ?\w+)*)\)(?=$| ?[-+])/, '$1');
    return {
      hook,
      at: call.at,
      formula,
      condition: condition && translator.formula(condition),
      isIndirect: call.name !== 'Watermark',
    };
  });
}

/** The kinds that tutorials write by hand, each of which trails one time by a fixed lag. */
function usualKind(emission: Emission, program: Program, translator: Translator): Watermarks | undefined {
  const [, base, rest = ''] = /^(highest|now|ts|marker) ?([-+].*)?$/.exec(emission.formula) ?? [];
  const change = evaluate(program, `0 ${rest.replace(/\bdelay\b/g, String(translator.delay))}`, 0);
  if (!base || emission.isIndirect || change === undefined || change > 0) return undefined;
  const delay = 0 - change;
  if (emission.hook === 'onPeriodicEmit') {
    if (base === 'now') return { generator: 'time-lag', delay };
    if (base !== 'highest' || (emission.condition && !emission.condition.includes('highest')))
      return undefined;
    if (/\w ?- ?1$/.test(rest)) return { generator: 'bounded', delay: delay - 1 };
    return { generator: translator.startsAtZero ? 'legacy-periodic' : 'legacy-bounded', delay };
  }
  if (base === 'marker') return { generator: 'punctuated', when: 'marker' };
  const when =
    emission.condition === undefined
      ? 'every'
      : /^\(?ts ?% ?2 ?== ?0\)?$/.test(emission.condition)
        ? 'even'
        : undefined;
  return base === 'ts' && when ? { generator: 'punctuated', when, delay } : undefined;
}

/** Reads a hand-written `WatermarkGenerator` or legacy assigner, if `spans` hold one. */
function readGenerator(program: Program, spans: TextRange[], path: FieldPath, draft: Draft): boolean {
  const translator = new Translator(program, spans);
  const emissions = emissionsIn(program, spans, translator);
  const [first] = emissions;
  if (!first) return false;
  const formulas = emissions.map(
    ({ hook, formula, condition }) =>
      [hook, condition ? `${condition} ? ${formula} : none` : formula] as const,
  );
  let watermarks = emissions.length === 1 ? usualKind(first, program, translator) : undefined;
  if (!watermarks && formulas.every(([, formula]) => formula.length < 1000 && !formulaFault(formula))) {
    watermarks = { generator: 'custom', delay: translator.delay, ...Object.fromEntries(formulas) };
  } else if (!watermarks) {
    watermarks = usualKind({ ...first, condition: undefined }, program, translator);
    draft.leave(watermarks ? 'approximated' : 'unknown-value', first.at);
  }
  for (const [field, value] of Object.entries(watermarks ?? {})) {
    if (value !== undefined) draft.set([...path, field], value as Setting, first.at);
  }
  return true;
}

const WITH_DELAY =
  /^(?:for_?bounded_?out_?of_?orderness|BoundedOutOfOrderness(?:Watermarks|TimestampExtractor))$/i;
const MONOTONOUS =
  /for_?monotonous_?timestamps|AscendingTimestamp(?:Extractor|sWatermarks)(?![;\n])|assignAscendingTimestamps/i;

function readShipped(program: Program, spans: TextRange[], path: FieldPath, draft: Draft): boolean {
  const [call] = program.callsOf(WITH_DELAY, spans);
  // A class of the user's that extends the legacy extractor hands its delay to `super`.
  const extended = program.listing.find(/extends\s+BoundedOutOfOrdernessTimestampExtractor/, spans);
  const carrier = call ?? (extended && program.callsOf(/^super$/, spans)[0]);
  if (carrier) {
    draft.set(
      [...path, 'generator'],
      call && !call.name.endsWith('Extractor') ? 'bounded' : 'legacy-bounded',
      carrier.at,
    );
    draft.set([...path, 'delay'], constantIn(program, program.argumentsOf(carrier)[0]), carrier.at);
    return true;
  }
  const monotonous = program.listing.find(MONOTONOUS, spans);
  if (monotonous) draft.set([...path, 'generator'], 'monotonous', monotonous.index);
  return monotonous !== undefined;
}

/** Reads the watermark strategy that `spans` hold into the `watermarks` at `path`. */
export function readStrategy(program: Program, spans: TextRange[], path: FieldPath, draft: Draft): void {
  if (!readShipped(program, spans, path, draft) && !readGenerator(program, spans, path, draft)) {
    const none = program.listing.find(/\.(?:<\w*>)?no_?watermarks/i, spans);
    if (none) draft.set([...path, 'generator'], 'none', none.index);
  }
  const [idleness] = program.callsOf(/^with_?idleness$/i, spans);
  if (idleness)
    draft.set([...path, 'idleTimeout'], constantIn(program, program.argumentsOf(idleness)[0]), idleness.at);
  const [alignment] = program.callsOf(/^with_?watermark_?alignment$/i, spans);
  if (!alignment) return;
  const lengths = program.argumentsOf(alignment).slice(1, 3);
  lengths.forEach((span, index) => {
    draft.set(
      [...path, 'alignment', index === 0 ? 'maxDrift' : 'updateInterval'],
      constantIn(program, span),
      alignment.at,
    );
  });
}
