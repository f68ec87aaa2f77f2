import {
  eventOf,
  firingOf,
  nodeOf,
  operatorOf,
  recordOf,
  windowOf,
  type Firing,
  type NodeId,
  type Trace,
} from '../engine/trace';
import { dateTime } from '../scenario/date-time';
import type { JobEvent } from '../scenario';

/** A line that was typed, or that the job printed. What Flink prints is the same in every language. */
export interface ConsoleLine {
  step: number;
  kind: 'input' | 'result' | 'side-output' | 'failure' | 'restart';
  /** An event's number for input; else the index of the firing, record or failure. */
  id: number;
}

/** As Java's `Double.toString` writes it. */
function javaDouble(value: number): string {
  const size = Math.abs(value);
  if (value === 0 || (size >= 1e-3 && size < 1e7))
    return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** As `LocalDateTime` writes it, with no seconds or milliseconds where they are 0. */
function sqlTimestamp(time: number, zone: string): string {
  return dateTime(time, zone)
    .replace(' ', 'T')
    .replace(/(:00)?\.000$/, '');
}

/** The print sink's prefix. Subtasks count from 1 here, and a lone one is not named. */
function prefix(label: string, trace: Trace, node: NodeId | undefined): string {
  if (node === undefined) return '';
  const { index, group } = nodeOf(trace, node);
  const subtask = operatorOf(trace, group).parallelism > 1 ? String(index + 1) : '';
  const name = [label, subtask].filter(Boolean).join(':');
  return name && `${name}> `;
}

/** Gives a function from a line to its text. A failure or restart prints nothing. */
export function lineWriter(trace: Trace, zone: string): (line: ConsoleLine) => string {
  const { events, windows, api } = trace.job;
  const hasValues = events.some((event) => event.value !== 1);
  const hasKeys = events.some((event) => event.key !== '');
  const isWhole = windows.reduce(
    (whole, { aggregate }) => aggregate === 'count' || (whole && aggregate !== 'avg'),
    events.every((event) => Number.isSafeInteger(event.value)),
  );

  function input({ ts, key, value, watermark }: JobEvent): string {
    const record = ts === undefined ? [] : [ts, key, hasValues ? value : ''];
    return [...record, watermark === undefined ? '' : `W${watermark}`]
      .filter((part) => part !== '')
      .join(' ');
  }

  function result(firing: Firing): string {
    const { key, start, end, node } = windowOf(trace, firing.window);
    const value = isWhole ? String(firing.value) : javaDouble(firing.value);
    const columns = (): string[] => [
      sqlTimestamp(start, zone),
      sqlTimestamp(end, zone),
      ...(hasKeys ? [key] : []),
      value,
    ];
    return (
      prefix('', trace, node) + (api === 'datastream' ? `(${key},${value})` : `+I[${columns().join(', ')}]`)
    );
  }

  return ({ kind, id }) => {
    if (kind === 'input') return input(eventOf(trace, id));
    if (kind === 'result') return result(firingOf(trace, id));
    if (kind !== 'side-output') return '';
    const { key, ts, target } = recordOf(trace, id);
    return `${prefix('late', trace, target)}(${key},${ts})`;
  };
}
