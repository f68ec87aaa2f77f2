import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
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

/** A button inside a picture, centred on `x` and `y`. */
interface ButtonProps<Icon> extends Point {
  icon: Icon;
  label: string;
  /** Missing while there is nothing for it to do. */
  onPress: (() => void) | undefined;
}

/** For a picture that is one tab stop, and has keys of its own for its buttons. */
export function IconButton(props: ButtonProps<keyof typeof OUTLINED_ICONS>): ReactElement {
  const { icon, label, x, y, onPress } = props;
  return (
    <g
      role="button"
      aria-disabled={!onPress}
      data-control={icon}
      transform={`translate(${x} ${y})`}
      onClick={onPress}
    >
      <title>{label}</title>
      <rect
        x={-12}
        y={-12}
        width={24}
        height={24}
        rx={7}
        className={`fill-surface stroke-line ${onPress ? 'hover:fill-sunken' : ''}`}
      />
      <path
        d={OUTLINED_ICONS[icon]}
        className={onPress ? 'fill-none stroke-muted' : 'fill-none stroke-line'}
        strokeWidth={1.75}
        strokeLinecap="round"
        strokeLinejoin="round"
        pointerEvents="none"
      />
    </g>
  );
}

/** A tab stop of its own. */
function FilledButton({ icon, label, x, y, onPress }: ButtonProps<ZoomControl>): ReactElement {
  const Icon = FILLED_ICONS[icon];
  return (
    <g
      {...pressable(label, () => onPress?.())}
      aria-disabled={!onPress}
      transform={`translate(${x - 13} ${y - 13})`}
      className="cursor-pointer aria-disabled:opacity-40"
    >
      <title>{label}</title>
      <rect width={26} height={26} rx={7} className="fill-sunken" />
      <Icon x={5} y={5} size={16} className="text-ink" />
    </g>
  );
}

const LOOKS = {
  outlined: { Button: IconButton, order: ['showAll', 'zoomOut', 'zoomIn'], pitch: 28 },
  filled: { Button: FilledButton, order: ['zoomIn', 'zoomOut', 'showAll'], pitch: 29 },
} as const;

/** `x` and `y` are the centre of the last button. */
interface ZoomButtonsProps extends Point {
  look: keyof typeof LOOKS;
  labels: Record<ZoomControl, string>;
  /** How much one press zooms by. */
  factor: number;
  isZoomed: boolean;
  /** With 0 for the whole run. */
  onZoom: (factor: number) => void;
}

export const ZoomButtons = memo(function ZoomButtons(props: ZoomButtonsProps): ReactElement[] {
  const { look, labels, x, y, factor, isZoomed, onZoom } = props;
  const { Button, order, pitch } = LOOKS[look];
  const factors = { zoomIn: factor, zoomOut: 1 / factor, showAll: 0 };
  // A first button with nothing to do can go without leaving a hole in the row.
  const shown = order[0] === 'showAll' && !isZoomed ? order.slice(1) : order;
  return shown.map((icon, index) => (
    <Button
      key={icon}
      y={y}
      icon={icon}
      label={labels[icon]}
      x={x - (shown.length - 1 - index) * pitch}
      onPress={isZoomed || icon === 'zoomIn' ? () => onZoom(factors[icon]) : undefined}
    />
  ));
});
