import type { ComponentProps, ReactElement } from 'react';
import type { Entity } from '../../analysis/entity';
import { useLab } from '../store/lab';
import { seek } from '../store/playback';

/** Opens the inspector on a thing, at `step` if one is given. */
export function inspect(selection: Entity | undefined, step?: number): void {
  if (step !== undefined) seek(step);
  useLab.setState({ selection, focus: undefined });
}

interface EntityButtonProps extends ComponentProps<'button'> {
  entity: Entity;
  step?: number;
}

/** Lights a thing in the diagrams when pointed at, and inspects it when pressed. */
export function EntityButton({ entity, step, className = '', ...rest }: EntityButtonProps): ReactElement {
  const light = (): void => useLab.setState({ focus: entity });
  const dim = (): void => useLab.setState({ focus: undefined });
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
