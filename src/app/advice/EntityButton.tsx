import type { ComponentProps, ReactElement } from 'react';
import type { Entity } from '../../analysis/entity';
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
