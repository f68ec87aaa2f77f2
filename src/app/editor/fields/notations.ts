import type { EditorMessages } from '../../../i18n/editor/en';
import { humanDuration } from '../../../i18n/time-format';
import { readDuration, type Duration } from '../../../scenario';

export type Fault = keyof EditorMessages['faults'];

/** `halfTyped`: it can be read, but more is probably coming, as with the 5 of `5s`. */
export type Reading<T, F = Fault> = { value: T; halfTyped?: boolean; fault?: undefined } | { fault: F };

/** How one kind of value is shown in a field and read back from it. */
export interface Notation<T> {
  write(value: T): string;
  read: (text: string) => Reading<T>;
  /** Shown after a number that is typed with no unit. */
  bareUnit?: string;
}

export function isBareNumber(text: string): boolean {
  return /^\s*-?[\d.]+\s*$/.test(text.normalize('NFKC'));
}

export const DURATION: Notation<Duration> = {
  write: humanDuration,
  bareUnit: 'ms',
  read(text) {
    const value = readDuration(text);
    return typeof value === 'string'
      ? { fault: value }
      : { value, halfTyped: isBareNumber(text) && value < 100 };
  },
};

/** One duration, or one for each subtask. */
export const DURATIONS: Notation<Duration | Duration[]> = {
  write: (value) => [value].flat().map(humanDuration).join(', '),
  bareUnit: 'ms',
  read(text) {
    const parts = text.split(/[,，、]/);
    if (parts.length === 1) return DURATION.read(text);
    const lengths = parts.map(readDuration);
    const fault = lengths.find((length) => typeof length === 'string');
    return fault ? { fault } : { value: lengths as Duration[] };
  },
};

export const NUMBER: Notation<number> = {
  write: String,
  read(text) {
    const plain = text.normalize('NFKC').replaceAll('。', '.').trim();
    const digits = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(plain) ? plain.replaceAll(',', '') : plain;
    const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits) && Number.isFinite(Number(digits));
    return isNumber ? { value: Number(digits) } : { fault: 'not-a-number' };
  },
};

export const WHOLE: Notation<number> = {
  write: String,
  read(text) {
    const reading = NUMBER.read(text);
    return !reading.fault && Number.isInteger(reading.value) ? reading : { fault: 'not-whole' };
  },
};

export const TEXT: Notation<string> = { write: String, read: (value) => ({ value }) };

/** An empty field leaves the value unset, which a required one may not be. */
export function readField<T>(
  notation: Notation<T>,
  text: string,
  required?: boolean,
): Reading<T | undefined> {
  const isEmpty = (notation === TEXT ? text : text.trim()) === '';
  if (!isEmpty) return notation.read(text);
  return required ? { fault: 'required' } : { value: undefined, halfTyped: notation !== TEXT };
}
