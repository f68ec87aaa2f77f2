declare const list: unique symbol;

/** An index into one of the trace's lists. A plain number fits any of them, but one list's id does not fit another. */
type Id<List extends string> = number & { readonly [list]?: List };

export type RecordId = Id<'records'>;
export type WindowId = Id<'windows'>;
export type FiringId = Id<'firings'>;
export type TimerId = Id<'timers'>;
export type NodeId = Id<'nodes'>;
export type CheckpointId = Id<'checkpoints'>;
export type FailureId = Id<'failures'>;
/** Counts from 1, as on screen. */
export type EventNumber = Id<'events'>;
