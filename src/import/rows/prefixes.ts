import { readPayload } from './json';
import { ENVELOPE, type Content } from './row';

const LOG_LINE =
  /^\[?((?:\d{4}[-/]\d\d[-/]\d\d[ T])?\d\d:\d\d:\d\d(?:[.,]\d{1,9})?Z?)\]? +(?:\[[^\]]{0,200}\] +)?\[?(TRACE|DEBUG|INFO|WARN|ERROR)\]? +/;
const PRINT_SINK = /^(?:(\d{1,3})|([^\s,;>{"][^,;>{"\t]{0,39}?)(?::(\d{1,3}))?)>(?: |(?=[>({A-Z]))/;

function readPrintSink(text: string): Content | undefined {
  const match = text.includes('>') ? PRINT_SINK.exec(text) : null;
  if (!match || /<|\d.* .*[-=]$|\d ?[-=]+$/.test(match[2] ?? '')) return undefined;
  const content = readPayload(text.slice(match[0].length).replace(/^>+ ?/, ''));
  const subtask = match[1] ?? match[3];
  if (subtask) content.fields.push([ENVELOPE.subtask, subtask]);
  return { ...content, label: match[2] ?? '>' };
}

/** A record behind a logger's time and level, or behind a print sink's `label:subtask> `. */
export function readPrefixed(text: string): Content | undefined {
  const [prefix, time, level] = LOG_LINE.exec(text) ?? [];
  if (!prefix || !time || !level) return readPrintSink(text);
  const rest = text.slice(prefix.length);
  const message = rest.slice(/^.{0,300}? [-:] /.exec(rest)?.[0].length ?? 0);
  const record = readPrintSink(message) ?? readPayload(message);
  const isSentence =
    record.plain !== undefined &&
    !/, ?\d/.test(message) &&
    !/^\S+ \d+(?: [\d.]+)?$|^\d+ \S+(?: [\d.]+)?$/.test(message);
  const content: Content = isSentence ? { form: 'message', fields: [['level', level]] } : record;
  content.fields.push([ENVELOPE.logTime, time]);
  return { ...content, label: content.label ?? 'log' };
}
