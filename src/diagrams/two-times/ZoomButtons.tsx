import { Maximize, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TwoTimesMessages } from '../../i18n/two-times/en';
import { pressable } from '../kit/Pointable';

interface ZoomButtonsProps {
  words: TwoTimesMessages;
  right: number;
  isZoomed: boolean;
  zoomBy: (factor: number) => void;
}

export function ZoomButtons({ words, right, isZoomed, zoomBy }: ZoomButtonsProps): ReactElement {
  const buttons = [
    { label: words.zoomIn, Icon: Plus, factor: 3 },
    { label: words.zoomOut, Icon: Minus, factor: 1 / 3 },
    { label: words.showAll, Icon: Maximize, factor: 0 },
  ];
  return (
    <g data-screen-only>
      {buttons.map(({ label, Icon, factor }, index) => (
        <g
          key={label}
          {...pressable(label, () => zoomBy(factor))}
          aria-disabled={factor < 1 && !isZoomed}
          transform={`translate(${right - (3 - index) * 29 + 3} 3)`}
          className="cursor-pointer aria-disabled:opacity-40"
        >
          <title>{label}</title>
          <rect width={26} height={26} rx={7} className="fill-sunken" />
          <Icon x={5} y={5} size={16} className="text-ink" />
        </g>
      ))}
    </g>
  );
}
