import type { Duration, EventTime, JobWindow } from '../../scenario';
import type { Pane } from './pane';
import type { TimerQueue } from './timer-queue';

/** `onElement` and `onTimer` answer whether the window fires. */
export interface Trigger {
  onElement(pane: Pane, ts: EventTime, watermark: EventTime): boolean;
  onTimer(pane: Pane, time: number): boolean;
  onMerge(pane: Pane, absorbed: readonly Pane[], watermark: EventTime): void;
}

/** `EventTimeTrigger`. With a watermark that never moves it is `ProcessingTimeTrigger` too. */
function atWindowEnd(timers: TimerQueue): Trigger {
  function isDueOrWait(pane: Pane, watermark: EventTime): boolean {
    const isDue = pane.window.dueAt <= watermark;
    if (!isDue) timers.register(pane, pane.window.dueAt);
    return isDue;
  }
  return {
    onElement: (pane, _ts, watermark) => isDueOrWait(pane, watermark),
    onTimer: (pane, time) => time === pane.window.dueAt,
    onMerge: (pane, _absorbed, watermark) => void isDueOrWait(pane, watermark),
  };
}

function continuous(timers: TimerQueue, interval: Duration): Trigger {
  const final = atWindowEnd(timers);
  function scheduleAfter(pane: Pane, time: EventTime): void {
    pane.nextFiring = Math.min(time + interval, pane.window.dueAt);
    timers.register(pane, pane.nextFiring);
  }
  return {
    onElement(pane, ts, watermark) {
      if (final.onElement(pane, ts, watermark)) return true;
      // Java's remainder, so a negative timestamp rounds up.
      if (pane.nextFiring === undefined) scheduleAfter(pane, ts - (ts % interval));
      return false;
    },
    onTimer(pane, time) {
      if (final.onTimer(pane, time)) return true;
      if (time !== pane.nextFiring) return false;
      scheduleAfter(pane, time);
      return true;
    },
    onMerge(pane, absorbed) {
      const earliest = Math.min(...absorbed.map(({ nextFiring = Infinity }) => nextFiring));
      if (earliest === Infinity) return;
      pane.nextFiring = earliest;
      timers.register(pane, earliest);
    },
  };
}

function everyNthRecord(count: number): Trigger {
  return {
    onElement(pane) {
      if (++pane.count < count) return false;
      pane.count = 0;
      return true;
    },
    onTimer: () => false,
    onMerge(pane, absorbed) {
      for (const each of absorbed) pane.count += each.count;
    },
  };
}

export function createTrigger(trigger: JobWindow['trigger'], timers: TimerQueue): Trigger {
  if (trigger.kind === 'count') return everyNthRecord(trigger.count);
  return trigger.kind === 'continuous' ? continuous(timers, trigger.interval) : atWindowEnd(timers);
}
