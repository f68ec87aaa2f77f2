import { firingsInStep } from '../../analysis/cursor';
import { operatorOf, stepAt, windowOf } from '../../engine/trace/lookup';
import type { RecordTrace, WindowTrace } from '../../engine/trace/trace';
import type { JobWindow } from '../../scenario/job';
import { MIN_TIME } from '../../scenario/time';
import {
  deadlineTerms,
  listOf,
  resultText,
  say,
  shortKey,
  watermarkTerm,
  type Sentence,
  type SentenceContext,
} from './sentence';

/** "Record 3 (a, 11000)" */
export function recordName({ words, format }: SentenceContext, record: RecordTrace): string {
  const time = format.time(record.ts);
  if (record.event === undefined) return words.record.result(resultText(record, record.value), time);
  return words.record.name(record.event, shortKey(record.key), time, record.replayed);
}

/** How the record's windows came to be: found, opened, or merged from sessions. */
function placement(
  context: SentenceContext,
  record: RecordTrace,
  windows: WindowTrace[],
  settings: JobWindow,
): string {
  const { trace, words, format } = context;
  const name = recordName(context, record);
  const first = windows[0]!;
  const spans = listOf(context, windows.toSorted((a, b) => a.end - b.end).map(format.span));
  const isNew = first.openedStep === record.placedStep;
  if (settings.kind !== 'session')
    return (isNew && windows.length === 1 ? words.record.opens : words.record.joins)(name, spans);
  if (!isNew) return words.record.joins(name, spans);
  const absorbed = trace.windows.filter((window) => window.mergedInto === first.id).length;
  return [words.record.startsSession, words.record.extendsSession, words.record.bridgesSessions][
    Math.min(absorbed, 2)
  ]!(name, spans);
}

function describeCounted(context: SentenceContext, record: RecordTrace, settings: JobWindow): Sentence {
  const { trace, words, format } = context;
  const windows = record.windows.map((id) => windowOf(trace, id));
  const firings = firingsInStep(trace, record.placedStep);
  const results = listOf(
    context,
    firings.map((firing) => resultText(record, firing.value)),
  );
  if (settings.kind === 'none')
    return say(context, [words.record.running(recordName(context, record), results)]);

  const placed = placement(context, record, windows, settings);
  const earliest = windows.reduce((a, b) => (b.end < a.end ? b : a));
  const { trigger } = settings;
  const fired =
    firings.length > 0 &&
    (trigger.kind === 'count'
      ? words.record.countReached(trigger.count, results)
      : words.record.firesAtOnce(results, windowOf(trace, firings[0]!.window).firings[0] !== firings[0]!.id));
  const partly =
    record.missed.length > 0 && words.record.partlyLate(listOf(context, record.missed.map(format.span)));
  const watermark = watermarkTerm(context, record.watermark);

  if (record.fate === 'late') {
    const rule = [watermark, '<', ...deadlineTerms(context, earliest.end, settings.allowedLateness)];
    const kept = words.record.lateButKept(
      recordName(context, record),
      format.span(earliest),
      format.time(earliest.cleanupAt),
    );
    return say(context, [settings.kind === 'session' ? placed : kept, fired, partly], rule);
  }
  if (record.fate === 'behind') {
    const rule = [watermark, '<', ...deadlineTerms(context, earliest.end, 0)];
    return say(context, [placed, partly || words.record.behind, fired], rule);
  }
  const byClock = settings.time === 'processing';
  const time = byClock
    ? { value: format.time(stepAt(trace, record.placedStep).at), label: words.terms.wallClock }
    : { value: format.time(record.ts), label: words.terms.timestamp };
  const bound = (value: number, label: string): { value: string; label: string } => ({
    value: format.time(value),
    label,
  });
  const rule = [
    bound(earliest.start, words.terms.start),
    '≤',
    time,
    '<',
    bound(earliest.end, words.terms.end),
  ];
  return say(context, [placed, byClock && words.record.byWallClock, fired], rule);
}

function describeTooLate(context: SentenceContext, record: RecordTrace, settings: JobWindow): Sentence {
  const { words, format } = context;
  const name = recordName(context, record);
  const fate = { 'side-output': words.record.toSideOutput, dropped: words.record.dropped }[
    record.fate as string
  ];
  if (record.missed.length === 0)
    return say(context, [words.record.betweenWindows(name), fate ?? words.record.vanishes]);
  const last = record.missed.reduce((a, b) => (b.end > a.end ? b : a));
  const rule = [
    watermarkTerm(context, record.watermark),
    '≥',
    ...deadlineTerms(context, last.end, settings.allowedLateness),
  ];
  return say(context, [words.record.tooLate(name, format.span(last)), fate], rule);
}

export function describeRecord(context: SentenceContext, record: RecordTrace): Sentence {
  const { trace, words } = context;
  const settings = operatorOf(trace, record.stage);
  if (record.windows.length === 0) return describeTooLate(context, record, settings);
  const sentence = describeCounted(context, record, settings);
  const hasForgotten =
    record.watermark === MIN_TIME &&
    settings.time === 'event' &&
    settings.kind !== 'none' &&
    trace.clockRises.some(
      ({ step, value }) => step < record.placedStep && value >= windowOf(trace, record.windows[0]!).cleanupAt,
    );
  return hasForgotten && record.stage === 0
    ? say(context, [sentence.text, words.record.forgotten], sentence.rule)
    : sentence;
}
