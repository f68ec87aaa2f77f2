declare const clock: unique symbol;

/** A plain number fits either clock, but one clock's time does not fit the other. */
export type EventTime = number & { readonly [clock]?: 'event' };
export type ProcessingTime = number & { readonly [clock]?: 'processing' };
export type Duration = number;

export const TIME_DOMAINS = ['event', 'processing'] as const;
export type TimeDomain = (typeof TIME_DOMAINS)[number];

/** Java's `Long.MIN_VALUE`: no watermark yet. */
export const MIN_TIME: EventTime = -Infinity;
/** Java's `Long.MAX_VALUE`: the end of input. */
export const MAX_TIME: EventTime = Infinity;
