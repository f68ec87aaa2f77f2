import type { Entity } from '../../../analysis/entity';
import type { DiagramProps } from '../../diagram';

/** The things of one kind that are pointed at, chosen or talked about. */
export function litIds({ focus, selection, spotlight }: DiagramProps, kind: Entity['kind']): number[] {
  const ids = [focus, selection].flatMap((entity) => (entity?.kind === kind ? [entity.id] : []));
  return spotlight && 'id' in spotlight && spotlight.part === kind ? [...ids, spotlight.id] : ids;
}
