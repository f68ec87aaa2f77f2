import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, type ReactElement, type SVGProps } from 'react';
import type { Point } from './geometry';
import { pressable } from './Pointable';

const OUTLINED_ICONS = {
  zoomIn: 'M-5 0H5M0-5V5',
  zoomOut: 'M-5 0H5',
  showAll: 'M-6-2v-3h3M6-2v-3H3M-6 2v3h3M6 2v3H3',
  earlier: 'M2.5-5l-5 5 5 5',
  later: 'M-2.5-5l5 5-5 5',
  previousKeys: 'M-5 2.5l5-5 5 5',
  nextKeys: 'M-5-2.5l5 5 5-5',
};
const FILLED_ICONS = { zoomIn: Plus, zoomOut: Minus, showAll: Maximize };

type ZoomControl = keyof typeof FILLED_ICONS;

type Face = { look?: 'outlined'; icon: keyof typeof OUTLINED_ICONS } | { look: 'filled'; icon: ZoomControl };

type IconButtonProps = Face &
  Point & {
    label: string;
    /** Missing while there is nothing for it to do. */
    onPress: (() => void) | undefined;
    /** Not for a picture that is one tab stop and has keys of its own. */
    isTabStop?: boolean;
  };

function square(size: number): SVGProps<SVGRectElement> {
  return { x: -size / 2, y: -size / 2, width: size, height: size, rx: 7 };
}

function faceOf(face: Face, isEnabled: boolean): ReactElement {
  if (face.look === 'filled') {
    const Icon = FILLED_ICONS[face.icon];
    return (
      <g className="cursor-pointer" opacity={isEnabled ? undefined : 0.4}>
        <rect {...square(26)} className="fill-sunken" />
        <Icon x={-8} y={-8} size={16} className="text-ink" />
      </g>
    );
  }
  return (
    <>
      <rect {...square(24)} className={`fill-surface stroke-line${isEnabled ? ' hover:fill-sunken' : ''}`} />
      <path
        d={OUTLINED_ICONS[face.icon]}
        className={isEnabled ? 'fill-none stroke-muted' : 'fill-none stroke-line'}
        strokeWidth={1.75}
        strokeLinecap="round"
        strokeLinejoin="round"
        pointerEvents="none"
      />
    </>
  );
}

/** A button inside a picture, centred on `x` and `y`. A saved picture leaves it out. */
export function IconButton(props: IconButtonProps): ReactElement {
  const { icon, label, x, y, onPress, isTabStop } = props;
  return (
    <g
      {...(isTabStop ? pressable(label, () => onPress?.()) : { role: 'button', onClick: onPress })}
      aria-disabled={!onPress}
      data-control={icon}
      transform={`translate(${x} ${y})`}
    >
      <title>{label}</title>
      {faceOf(props, onPress !== undefined)}
    </g>
  );
}

/** `x` and `y` are the centre of the last button. */
interface ZoomButtonsProps extends Point, Pick<IconButtonProps, 'isTabStop'> {
  look: 'outlined' | 'filled';
  labels: Record<ZoomControl, string>;
  /** How much one press zooms by. */
  factor: number;
  isZoomed: boolean;
  /** With 0 for the whole run. */
  onZoom: (factor: number) => void;
}

const ROWS: Record<ZoomButtonsProps['look'], { order: ZoomControl[]; pitch: number }> = {
  outlined: { order: ['showAll', 'zoomOut', 'zoomIn'], pitch: 28 },
  filled: { order: ['zoomIn', 'zoomOut', 'showAll'], pitch: 29 },
};

export const ZoomButtons = memo(function ZoomButtons({
  labels,
  x,
  factor,
  isZoomed,
  onZoom,
  ...button
}: ZoomButtonsProps): ReactElement[] {
  const { order, pitch } = ROWS[button.look];
  const factors = { zoomIn: factor, zoomOut: 1 / factor, showAll: 0 };
  // A first button with nothing to do can go without leaving a hole in the row.
  const shown = order[0] === 'showAll' && !isZoomed ? order.slice(1) : order;
  return shown.map((icon, index) => (
    <IconButton
      key={icon}
      {...button}
      icon={icon}
      label={labels[icon]}
      x={x - (shown.length - 1 - index) * pitch}
      onPress={isZoomed || icon === 'zoomIn' ? () => onZoom(factors[icon]) : undefined}
    />
  ));
});
