import type { ReactElement, ReactNode } from 'react';
import type { Entity } from '../../analysis/entity';
import { EntityButton } from './EntityButton';

interface EntityRowProps {
  entity: Entity;
  step?: number;
  name: ReactNode;
  /** At the row's far end, or below the name where both do not fit. */
  note?: ReactNode;
  children?: ReactNode;
}

export function EntityRow({ entity, step, name, note, children }: EntityRowProps): ReactElement {
  return (
    <EntityButton entity={entity} step={step} className="-mx-2 block w-[calc(100%+1rem)] px-2 py-1">
      <span className="flex flex-wrap items-center justify-between gap-x-3">
        <span className="flex min-w-0 items-center gap-1.5 font-medium wrap-anywhere">{name}</span>
        <span className="text-muted">{note}</span>
      </span>
      {children && <span className="block">{children}</span>}
    </EntityButton>
  );
}
