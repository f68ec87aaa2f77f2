import { create } from 'zustand';
import type { Entity } from '../../analysis/entity';
import type { Trace } from '../../engine/trace/trace';
import type { Language } from '../../i18n/catalogue';
import type { Spotlight } from '../../lessons/spotlight';
import type { LinkError } from '../../scenario/link-error';
import type { Display, Scenario } from '../../scenario/types';

export const VIEWS = ['timeline', 'graph', 'two-times', 'code', 'tune', 'compare'] as const;
export const MODES = ['normal', 'present', 'embed', 'handout'] as const;
export const THEMES = ['system', 'light', 'dark'] as const;

export type View = (typeof VIEWS)[number];
export type Mode = (typeof MODES)[number];
export type Panel = 'console' | 'firings' | 'findings';
export type DialogName = 'help' | 'share' | 'import' | 'library' | 'glossary' | 'settings';
export type Theme = (typeof THEMES)[number];

/** The scenario on screen and its trace, which always belong together. */
export interface Run {
  scenario: Scenario;
  trace: Trace;
  /** Set while the scenario is this lesson's, unedited. */
  lesson?: string;
  /** The lesson that an edited scenario began as. */
  from?: string;
}

export interface Lab {
  page: 'lab' | 'gallery' | 'broken-link';
  linkError?: LinkError;
  /** Missing only until the first scenario has run. */
  run?: Run;
  /** A large run under way off the main thread. */
  working?: { fraction: number; cancel: () => void };
  step: number;
  /** Where the last edit left the cursor. There the picture follows the edit at once, with no motion. */
  editedAt?: number;
  playing: boolean;
  speed: number;

  view: View;
  /** A second diagram while presenting. */
  beside?: View;
  mode: Mode;
  panel: Panel;
  editing: boolean;
  dialog?: DialogName;
  /** The other side of a comparison. It borrows the run's events, so its own list is empty. */
  compare?: Scenario;
  /** The reader's choice of how times are written, over the scenario's. */
  display: Display;
  language: Language;
  /** The link named the language, so the address goes on naming it. */
  languageInAddress: boolean;
  theme: Theme;
  /** Speech input trips one-letter shortcuts, so they can be turned off. */
  letterKeys: boolean;

  focus?: Entity;
  /** What the inspector is open on. */
  selection?: Entity;

  /** The guide's: steps that playing and skipping do not run past, what to light, and whether to hide what comes. */
  stops: readonly number[];
  spotlight?: Spotlight;
  guessing: boolean;

  /** A short message for the reader, such as that storage is full. */
  notice?: string;
}

export const useLab = create<Lab>(() => ({
  page: 'lab',
  step: 0,
  playing: false,
  speed: 1,
  view: 'timeline',
  mode: 'normal',
  panel: 'console',
  editing: false,
  display: {},
  language: 'en',
  languageInAddress: false,
  theme: 'system',
  letterKeys: true,
  stops: [],
  guessing: false,
}));

/** For components of the lab page, which is drawn only once there is a run. */
export function useRun(): Run {
  return useLab((lab) => lab.run)!;
}

export function closeDialog(): void {
  useLab.setState({ dialog: undefined });
}
