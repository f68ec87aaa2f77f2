export type Area = 'arrival' | 'placement' | 'progress' | 'watermark' | 'trays';

/** The part of a diagram that a lesson draws the eye to. */
export type Spotlight = { part: Area } | { part: 'record' | 'window' | 'node'; id: number };
