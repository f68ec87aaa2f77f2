import type { ComponentType } from 'react';
import type { DiagramProps } from '../../diagrams/diagram';
import { Timeline } from '../../diagrams/timeline/Timeline';
import type { DialogName, View } from '../store/lab';
import { lazyNamed } from '../ui/lazy';
import { lazyTables } from './lazy-tables';

/** The component behind each view and dialog. All but the timeline is fetched when it is first used. */

export const VIEW_SLOTS: Record<View, ComponentType<DiagramProps>> = {
  timeline: Timeline,
  graph: lazyNamed(() => import('../../diagrams/job-graph/JobGraph'), 'JobGraph'),
  'two-times': lazyNamed(() => import('../../diagrams/two-times/TwoTimes'), 'TwoTimes'),
  code: lazyNamed(() => import('../code/CodeView'), 'CodeView'),
  tune: lazyNamed(() => import('../tune/Tune'), 'Tune'),
  compare: lazyNamed(() => import('../compare/Compare'), 'Compare'),
};

/** Each diagram as tables, made with `lazyTables` from a hook `(props: DiagramProps) => DiagramTable[]`. */
export const TABLE_SLOTS: Partial<Record<View, ComponentType<DiagramProps>>> = {
  timeline: lazyTables(async () => (await import('../../diagrams/timeline/tables')).useTimelineTables),
  graph: lazyTables(async () => (await import('../../diagrams/job-graph/tables')).useJobGraphTables),
  'two-times': lazyTables(async () => (await import('../../diagrams/two-times/tables')).useTwoTimesTables),
  tune: lazyTables(async () => (await import('../tune/tables')).useTuneTables),
};

/** Each draws its own `Dialog`, and closes by setting the store's `dialog` to undefined. */
export const DIALOG_SLOTS: Record<DialogName, ComponentType> = {
  help: lazyNamed(() => import('./HelpDialog'), 'HelpDialog'),
  settings: lazyNamed(() => import('./SettingsDialog'), 'SettingsDialog'),
  share: lazyNamed(() => import('../share/ShareDialog'), 'ShareDialog'),
  import: lazyNamed(() => import('../import/ImportDialog'), 'ImportDialog'),
  library: lazyNamed(() => import('../library/LibraryDialog'), 'LibraryDialog'),
  glossary: lazyNamed(() => import('../course/GlossaryDialog'), 'GlossaryDialog'),
};

export const Editor = lazyNamed(() => import('../editor/Editor'), 'Editor');
export const Inspector = lazyNamed(() => import('../inspector/Inspector'), 'Inspector');
