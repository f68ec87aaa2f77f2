import { clockAt } from '../../analysis/clock';
import { firingCountAt, lastStep } from '../../analysis/cursor';
import { readingsOf } from '../../analysis/records';
import { nodeOf, sourceOf, timerOf, windowOf } from '../../engine/trace/lookup';
import { NEVER, type Firing, type EventRecord, type Trace, type WindowTrace } from '../../engine/trace/trace';
import { MAX_TIME } from '../../scenario/time';
import {
  recordLabel,
  windowLabel,
  type Choice,
  type QuestionBuilder,
  type QuestionWording,
} from './question';

const RECORDS_OFFERED = 3;

/** The record whose arrival or watermark set a firing off; `none` if no record did, undefined if it is hard to say. */
function causeOf(trace: Trace, firing: Firing): EventRecord | 'none' | undefined {
  const { steps } = trace;
  const records = readingsOf(trace);
  const own = steps[firing.step]!;
  if (own.kind === 'record') return records.find(({ id }) => id === own.record);
  if (firing.watermark === MAX_TIME) return 'none';
  const cause = steps.findLast(
    (step, index) => index < firing.step && !['fire', 'cleanup', 'record'].includes(step.kind),
  );
  if (cause?.kind !== 'watermark') return undefined;
  const { watermarks } = sourceOf(trace, nodeOf(trace, cause.node).group);
  if (cause.offers.length === 0 || watermarks.generator === 'time-lag') return 'none';
  if (cause.offers.length > 1 || cause.idled.length > 0) return undefined;
  const read = records.filter((record) => record.readStep < firing.step);
  if (cause.event !== undefined) return read.findLast((record) => record.event === cause.event);
  const { node, basis } = cause.offers[0]!;
  const sinceRestart = trace.failures.findLast((failure) => failure.step < firing.step)?.step ?? 0;
  const passed = ({ partition, sender }: EventRecord): boolean =>
    nodeOf(trace, node).role !== 'partition' ? sender === node : partition === node;
  return read.find((record) => record.readStep > sinceRestart && record.ts === basis && passed(record));
}

/** A few records in a row, from the next one on, moved along if need be to take in the answer. */
function candidates(trace: Trace, step: number, answer: EventRecord | 'none'): EventRecord[] {
  const records = readingsOf(trace).filter((record) => record.readStep > step || record === answer);
  const place = answer === 'none' ? 0 : records.indexOf(answer);
  const first = place < RECORDS_OFFERED ? 0 : place - 1 - (place % 2);
  return records.slice(first, first + RECORDS_OFFERED);
}

function distinctLabels(trace: Trace, records: EventRecord[], wording: QuestionWording): string[] {
  const labels = records.map((record) => recordLabel(trace, record, wording));
  if (new Set(labels).size === labels.length) return labels;
  return records.map(({ event, replayed }, place) => wording.words.numbered(labels[place]!, event, replayed));
}

function reasonFor(
  trace: Trace,
  window: WindowTrace,
  firing: Firing | undefined,
  byRecord: boolean,
  { words, format }: QuestionWording,
): string {
  if (!firing)
    return words.neverFires(format.time(window.end - 1), format.time(clockAt(trace, lastStep(trace))));
  if (firing.timer === undefined) return words.firedOnArrival;
  const numbers = [format.time(timerOf(trace, firing.timer).time), format.time(firing.watermark)] as const;
  return byRecord ? words.firedByRecord(...numbers) : words.firedByNone(...numbers);
}

/** "Which record fires this window?", of the next window to fire, or else of one that never does. */
export const askFires: QuestionBuilder = (trace, step, wording) => {
  const { time, kind, trigger } = trace.job.windows[0];
  if (time === 'processing' || kind === 'none') return undefined;
  const firing = trace.firings
    .slice(firingCountAt(trace, step))
    .find((next) => windowOf(trace, next.window).stage === 0);
  const window = firing
    ? trace.windows[firing.window]
    : trace.windows.find(
        (open) => open.stage === 0 && open.closedStep === NEVER && open.firings.length === 0,
      );
  const answer = firing ? causeOf(trace, firing) : 'none';
  if (!window || !answer || (!firing && trigger.kind === 'count')) return undefined;
  const offered = candidates(trace, step, answer);
  if (offered.length === 0) return undefined;

  const labels = distinctLabels(trace, offered, wording);
  const revealStep = firing?.step ?? lastStep(trace);
  const choices = offered.map((record, place): Choice => {
    const nextArrival = trace.arrivals[record.event] ?? NEVER;
    const reached = wording.format.time(clockAt(trace, Math.min(nextArrival - 1, revealStep)));
    const flaw =
      record.readStep > revealStep
        ? wording.words.comesAfter
        : nextArrival <= revealStep
          ? wording.words.onlyReaches(reached)
          : undefined;
    return { label: labels[place]!, correct: record === answer, flaw };
  });
  return {
    prompt: wording.words.fires(windowLabel(trace, window, wording)),
    choices: [...choices, { label: wording.words.noneOfThem, correct: answer === 'none' }],
    reason: reasonFor(trace, window, firing, answer !== 'none', wording),
    revealStep,
    light: window.openedStep <= step ? { part: 'window', id: window.id } : undefined,
    answerLight: { part: 'window', id: window.id },
  };
};
