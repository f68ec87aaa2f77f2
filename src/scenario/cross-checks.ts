import { isZone } from './date-time';
import { formulaFault } from './formula';
import { resolveRestart, resolveSource, resolveWindow, TYPING_PAUSE } from './job';
import { LIMITS } from './limits';
import { isNonEmpty } from './non-empty';
import type { Cause, FieldPath, Problem } from './problem';
import {
  GENERATORS,
  type Scenario,
  type Source,
  type UncheckedScenario,
  type Window,
  type WindowKind,
} from './types';

type Report = (field: FieldPath, cause: Cause) => void;

const needs = (field: string, ...values: string[]): Cause => ({ code: 'needs', field, values });

export const WINDOW_LENGTHS = {
  tumbling: ['size'],
  sliding: ['size', 'slide'],
  session: ['gap'],
  cumulate: ['size', 'step'],
  none: [],
} as const satisfies Record<WindowKind, readonly string[]>;

export const GENERATORS_WITH_DELAY = GENERATORS.filter((kind) => kind !== 'monotonous' && kind !== 'none');

/** The rules that span fields, for a scenario whose fields each have the right shape. */
export function crossCheck(unchecked: UncheckedScenario): Problem[] {
  const problems: Problem[] = [];
  const under =
    (...prefix: FieldPath): Report =>
    (field, cause) =>
      problems.push({ ...cause, path: [...prefix, ...field] });

  for (const list of ['sources', 'windows'] as const) {
    const found = unchecked[list].length;
    if (found < 1 || found > 2) under()([list], { code: 'wrong-count', minimum: 1, maximum: 2, found });
  }
  const { sources, windows } = unchecked;
  if (problems.length > 0 || !isNonEmpty(sources) || !isNonEmpty(windows)) return problems;
  const scenario = { ...unchecked, sources, windows };

  checkJob(scenario, under());
  scenario.sources.forEach((source, index) => checkSource(scenario, source, under('sources', index)));
  scenario.windows.forEach((window, index) => checkWindow(scenario, window, under('windows', index)));
  checkEvents(scenario, under('events'));
  return problems;
}

function isSql(scenario: Scenario): boolean {
  return (scenario.api ?? 'datastream') !== 'datastream';
}

function checkJob(scenario: Scenario, report: Report): void {
  const { start = 0, until = start, display, failures = [] } = scenario;
  if (until < start) report(['until'], { code: 'too-small', minimum: start, found: until });
  failures.forEach(({ at }, index) => {
    if (at < start) report(['failures', index, 'at'], { code: 'too-small', minimum: start, found: at });
  });
  if (display?.zone !== undefined && !isZone(display.zone)) {
    report(['display', 'zone'], { code: 'unknown-zone', found: display.zone });
  }
  if (isSql(scenario) && scenario.sources.length > 1) {
    report(['sources', 1], { code: 'not-in-sql', feature: 'two-sources' });
  }
  if (scenario.windows.length > 1 && scenario.windows[0].kind === 'none') {
    const options = ['tumbling', 'sliding', 'session'];
    report(['windows', 0, 'kind'], { code: 'not-an-option', options, found: '"none"' });
  }
  const restart = scenario.restart && resolveRestart(scenario.restart);
  if (restart?.strategy === 'exponential-delay' && restart.maxBackoff < restart.initialBackoff) {
    const cause: Cause = { code: 'too-small', minimum: restart.initialBackoff, found: restart.maxBackoff };
    report(['restart', 'maxBackoff'], cause);
  }
}

function checkSource(scenario: Scenario, written: Source, report: Report): void {
  const source = resolveSource(written, scenario.flink ?? '2.x');
  const { mapParallelism, roundRobinStart, channelDelays } = source;
  for (const field of ['partitions', 'parallelism'] as const) {
    if (source.kind === 'socket' && source[field] > 1) report([field], needs('kind', 'kafka'));
  }
  const senders = mapParallelism ?? source.parallelism;
  if (roundRobinStart > 0 && mapParallelism === undefined) {
    report(['roundRobinStart'], needs('mapParallelism'));
  } else if (roundRobinStart >= senders) {
    report(['roundRobinStart'], {
      code: 'no-such',
      thing: 'subtask',
      found: roundRobinStart,
      count: senders,
    });
  }
  if (channelDelays.length !== senders) {
    const found = channelDelays.length;
    report(['channelDelay'], { code: 'wrong-count', minimum: senders, maximum: senders, found });
  }

  const at = (field: string, cause: Cause): void => report(['watermarks', field], cause);
  const { generator, delay, assignAt, alignment } = source.watermarks;
  if (generator === 'sql' && !isSql(scenario)) at('generator', needs('api', 'sql-tvf', 'sql-group-window'));
  if (generator !== 'sql' && generator !== 'none' && isSql(scenario))
    at('generator', needs('api', 'datastream'));
  if (delay > 0 && (generator === 'monotonous' || generator === 'none')) {
    at('delay', needs('generator', ...GENERATORS_WITH_DELAY));
  }
  if (written.watermarks.when && generator !== 'punctuated') at('when', needs('generator', 'punctuated'));
  for (const field of ['onEvent', 'onPeriodicEmit'] as const) {
    const formula = source.watermarks[field];
    const fault = formulaFault(formula);
    if (formula && generator !== 'custom') at(field, needs('generator', 'custom'));
    else if (fault) at(field, { code: 'bad-formula', fault });
  }
  if (assignAt === 'after-map' && mapParallelism === undefined) at('assignAt', needs('mapParallelism'));
  if (alignment && source.kind !== 'kafka') at('alignment', needs('kind', 'kafka'));
  else if (alignment && assignAt !== 'source') at('alignment', needs('assignAt', 'source'));
}

function checkWindow(scenario: Scenario, written: Window, report: Report): void {
  const window = resolveWindow(written);
  const { kind, size, offset } = window;
  const used: readonly string[] = WINDOW_LENGTHS[kind];
  let complete = true;
  for (const field of ['size', 'slide', 'gap', 'step'] as const) {
    if (used.includes(field) === (written[field] !== undefined)) continue;
    if (used.includes(field)) {
      report([field], { code: 'missing' });
      complete = false;
    } else {
      const kinds = Object.entries(WINDOW_LENGTHS).filter(([, fields]) =>
        fields.some((name) => name === field),
      );
      report([field], needs('kind', ...kinds.map(([name]) => name)));
    }
  }
  if (kind === 'cumulate' && scenario.api !== 'sql-tvf') report(['kind'], needs('api', 'sql-tvf'));
  if (isSql(scenario)) checkSqlWindow(scenario, written, report);
  if (window.trigger.kind === 'continuous' && window.time !== 'event')
    report(['trigger'], needs('time', 'event'));
  if (kind === 'none') {
    const hasTrigger = window.trigger.kind !== 'default' || window.trigger.purging;
    const set = {
      allowedLateness: window.allowedLateness,
      sideOutput: window.sideOutput,
      trigger: hasTrigger,
    };
    for (const [field, value] of Object.entries(set)) {
      if (value) report([field], needs('kind', 'tumbling', 'sliding', 'session'));
    }
  }
  if (offset !== 0 && !used.includes('size'))
    report(['offset'], needs('kind', 'tumbling', 'sliding', 'cumulate'));
  if (!complete || !used.includes('size')) return;

  const stride = kind === 'sliding' ? 'slide' : kind === 'cumulate' ? 'step' : 'size';
  const length = window[stride];
  const isSliced = scenario.api === 'sql-tvf' && stride !== 'size';
  if (isSliced && size % length !== 0) report(['size'], { code: 'not-a-multiple', field: stride, length });
  if (!isSliced && stride !== 'step' && Math.abs(offset) >= length) {
    report(['offset'], { code: 'offset-too-large', field: stride, length });
  }
  if (size / length > LIMITS.windowsPerRecord)
    report([stride], { code: 'over-limit', limit: 'windowsPerRecord' });
}

function checkSqlWindow(scenario: Scenario, window: Window, report: Report): void {
  const { trigger } = window;
  if (window.allowedLateness) report(['allowedLateness'], { code: 'not-in-sql', feature: 'allowedLateness' });
  if (window.sideOutput) report(['sideOutput'], { code: 'not-in-sql', feature: 'sideOutput' });
  if (trigger && (trigger.kind !== 'default' || trigger.purging)) {
    report(['trigger'], { code: 'not-in-sql', feature: 'trigger' });
  }
  if (window.kind === 'none') report(['kind'], { code: 'not-in-sql', feature: 'no-window' });
  if (window.offset && scenario.api === 'sql-group-window') {
    report(['offset'], { code: 'not-in-sql', feature: 'offset' });
  }
}

function checkEvents(scenario: Scenario, report: Report): void {
  let previous = scenario.start ?? 0;
  scenario.events.forEach((event, index) => {
    const { at = previous + TYPING_PAUSE, source: sourceIndex = 0, partition = 0 } = event;
    if (at < previous) report([index, 'at'], { code: 'goes-backwards', found: at, previous });
    previous = at;
    if (event.ts === undefined && (event.watermark === undefined || event.poison)) {
      report([index, 'ts'], { code: 'missing' });
    }
    const source = scenario.sources[sourceIndex];
    if (!source) {
      const count = scenario.sources.length;
      return report([index, 'source'], { code: 'no-such', thing: 'source', found: sourceIndex, count });
    }
    const count = source.partitions ?? 1;
    if (partition >= count) {
      report([index, 'partition'], { code: 'no-such', thing: 'partition', found: partition, count });
    }
    if (event.watermark !== undefined && source.watermarks.when !== 'marker') {
      report([index, 'watermark'], needs(`sources[${sourceIndex}].watermarks.when`, 'marker'));
    }
  });
}
