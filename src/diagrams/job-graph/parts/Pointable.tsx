import type { ReactElement, ReactNode } from 'react';
import type { Entity } from '../../../analysis/entity';
import type { DiagramProps } from '../../diagram';
import { pressable } from './pressable';

interface PointableProps {
  entity: Entity;
  label: string;
  diagram: Pick<DiagramProps, 'onFocus' | 'onSelect'>;
  /** Too small, or too much overlapped, to be a button. */
  pointerOnly?: boolean;
  children: ReactNode;
}

/** Lights its thing in every view while it is pointed at, and opens it when pressed. */
export function Pointable({ entity, label, diagram, pointerOnly, children }: PointableProps): ReactElement {
  const { onFocus, onSelect } = diagram;
  const select = (): void => onSelect?.(entity);
  const enter = (): void => onFocus?.(entity);
  const leave = (): void => onFocus?.(undefined);
  return (
    <g
      {...(onSelect && (pointerOnly ? { onClick: select } : pressable(label, select)))}
      className={onSelect && 'cursor-pointer'}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onFocus={pointerOnly ? undefined : enter}
      onBlur={pointerOnly ? undefined : leave}
    >
      <title>{label}</title>
      {children}
    </g>
  );
}
