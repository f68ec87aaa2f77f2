import type { ReactElement, ReactNode, SVGProps } from 'react';
import type { Entity } from '../../analysis';
import type { DiagramProps } from '../diagram';

/** What makes a part of a picture a button, for the pointer and the keyboard alike. */
export function pressable(label: string, press: () => void): SVGProps<SVGGElement> {
  return {
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    onClick: press,
    // A click leaves the focus where it was, so that Space goes on playing the run.
    onMouseDown: (event) => event.preventDefault(),
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      press();
    },
  };
}

/** The entities of one kind that are pointed at, selected or talked about by a lesson. */
export function litIds(
  { focus, selection, spotlight }: Pick<DiagramProps, 'focus' | 'selection' | 'spotlight'>,
  kind: Entity['kind'],
): number[] {
  const ids = [focus, selection].flatMap((entity) => (entity?.kind === kind ? [entity.id] : []));
  return spotlight && 'id' in spotlight && spotlight.part === kind ? [...ids, spotlight.id] : ids;
}

interface PointableProps {
  entity: Entity;
  label: string;
  diagram: Pick<DiagramProps, 'onFocus' | 'onSelect'>;
  /** Too small, or too much overlapped, to be a button. */
  pointerOnly?: boolean;
  children: ReactNode;
}

/** Lights its entity in every view while it is pointed at, and opens it when pressed. */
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
