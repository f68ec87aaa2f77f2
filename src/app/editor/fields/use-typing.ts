import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { useSession } from '../../edits/session';
import type { Reading } from './notations';

/** How long a half-typed value waits before it is applied or called a mistake. */
const HALF_TYPED_WAIT = 600;

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface Typed<T, F> {
  text: string;
  epoch: number;
  /** As at the first key, since a half-typed time may change how the scenario's times are read. */
  read: (text: string) => Reading<T, F>;
  fault?: F;
  /** Once the field is left with a mistake in it: what it would show otherwise. */
  leftAt?: string;
}

interface Typing<F> {
  fault: F | undefined;
  input: {
    value: string;
    onChange: (event: ChangeEvent<TextElement>) => void;
    onBlur: () => void;
    onKeyDown: (event: KeyboardEvent<TextElement>) => void;
  };
}

/** A text field that applies its value as it is typed, and never rewrites the text meanwhile. */
export function useTyping<T, F>(
  shown: string,
  read: (text: string) => Reading<T, F>,
  onChange: (value: T) => void,
): Typing<F> {
  const epoch = useSession((session) => session.epoch);
  const [state, setTyped] = useState<Typed<T, F>>();
  const typed = state?.epoch === epoch && (state.leftAt ?? shown) === shown ? state : undefined;
  const waiting = useRef<{ timer: number; finish: () => void }>(undefined);

  function stopWaiting(): (() => void) | undefined {
    const { timer, finish } = waiting.current ?? {};
    clearTimeout(timer);
    waiting.current = undefined;
    return finish;
  }
  useEffect(() => () => void stopWaiting(), [epoch]);

  function type(text: string): void {
    stopWaiting();
    const next = { text, epoch, read: typed?.read ?? read };
    const reading = next.read(text);
    const finish = (): void => {
      if ('value' in reading) onChange(reading.value);
      else setTyped({ ...next, fault: reading.fault });
    };
    setTyped('value' in reading ? next : { ...next, fault: typed?.fault });
    if ('value' in reading && !reading.halfTyped) finish();
    else waiting.current = { finish, timer: window.setTimeout(() => stopWaiting()?.(), HALF_TYPED_WAIT) };
  }

  function leave(): void {
    stopWaiting()?.();
    setTyped((last) => (last?.fault && typed ? { ...last, leftAt: shown } : undefined));
  }

  function onKeyDown(event: KeyboardEvent<TextElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && event.currentTarget.tagName === 'INPUT') leave();
    if (event.key === 'Escape' && typed?.fault) {
      event.stopPropagation();
      stopWaiting();
      setTyped(undefined);
    }
  }

  return {
    fault: typed?.fault,
    input: {
      value: typed?.text ?? shown,
      onChange: (event) => type(event.target.value),
      onBlur: leave,
      onKeyDown,
    },
  };
}
