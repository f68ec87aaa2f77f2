/** Something in a run that can be pointed at, lit in every view, and asked about. */
export interface Entity {
  kind: 'record' | 'window' | 'node' | 'checkpoint';
  /** Its index in the trace's list of that kind. */
  id: number;
}

export function isEntity(entity: Entity | undefined, kind: Entity['kind'], id: number): boolean {
  return entity?.kind === kind && entity.id === id;
}
