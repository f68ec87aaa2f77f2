import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { Entity } from '../../analysis';
import { inspect, pointAt } from '../store/lab';

interface EntityButtonProps extends ComponentProps<'button'> {
  entity: Entity;
  step?: number;
}

/** Lights an entity in the diagrams when pointed at, and inspects it when pressed. */
export function EntityButton({ entity, step, className = '', ...rest }: EntityButtonProps): ReactElement {
  const light = (): void => pointAt(entity);
  const dim = (): void => pointAt(undefined);
  return (
    <button
      type="button"
      onPointerEnter={light}
      onPointerLeave={dim}
      onFocus={light}
      onBlur={dim}
      onClick={() => inspect(entity, step)}
      className={`rounded-lg text-left -outline-offset-2 hover:bg-sunken ${className}`}
      {...rest}
    />
  );
}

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
