import { createContext, use, useMemo } from 'react';
import { firingsInStep } from '../../analysis/cursor';
import { isEntity, type Entity } from '../../analysis/entity';
import { stepAt } from '../../engine/trace/lookup';
import type { Trace } from '../../engine/trace/trace';
import { commonCatalogue, timelineCatalogue } from '../../i18n/catalogues';
import type { CommonMessages } from '../../i18n/common/en';
import { useMessages } from '../../i18n/react';
import type { TimeFormat } from '../../i18n/time-format';
import type { TimelineMessages } from '../../i18n/timeline/en';
import type { DiagramProps } from '../diagram';

/** A run and the words to describe it in. */
export interface RunContext {
  trace: Trace;
  format: TimeFormat;
  words: TimelineMessages;
  common: CommonMessages;
}

export function useRunContext({ trace, format }: DiagramProps): RunContext {
  const words = useMessages(timelineCatalogue);
  const common = useMessages(commonCatalogue);
  return useMemo(() => ({ trace, format, words, common }), [trace, format, words, common]);
}

/** What every part of the picture needs to know. */
export type Scene = DiagramProps & RunContext;

export const SceneContext = createContext<Scene | undefined>(undefined);

export function useScene(): Scene {
  return use(SceneContext)!;
}

export function isSpotlit({ spotlight }: Scene, kind: Entity['kind'], id: number): boolean {
  return spotlight?.part === kind && 'id' in spotlight && spotlight.id === id;
}

/** Pointed at, selected, or what the lesson is talking about. */
export function isPicked(scene: Scene, kind: Entity['kind'], id: number): boolean {
  return isEntity(scene.focus, kind, id) || isEntity(scene.selection, kind, id) || isSpotlit(scene, kind, id);
}

export function windowsOfStep(trace: Trace, index: number): number[] {
  const step = stepAt(trace, index);
  return step.kind === 'cleanup' ? [step.window] : firingsInStep(trace, index).map((firing) => firing.window);
}

/** The `data-entity` of whatever can be pointed at. */
export function entityKey(kind: Entity['kind'], id: number): string {
  return `${kind}:${id}`;
}
