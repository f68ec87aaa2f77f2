import { leastIndex, range, scaleLinear } from 'd3';
import { useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import type { SweepPoint } from '../../analysis/what-if/sweep';
import { useMessages } from '../../i18n/react';
import { humanDuration } from '../../i18n/time-format';
import { tuneCatalogue } from '../../i18n/catalogues';
import type { Duration } from '../../scenario/time';
import { textWidth } from '../kit/text-width';
import { roundStep } from '../kit/time-ticks';
import { CurvePanel } from './CurvePanel';
import { curvesOf } from './curves';

interface TuneChartProps {
  /** By rising delay, `current` among them. */
  points: readonly SweepPoint[];
  current: SweepPoint;
  suggested?: Duration;
  width: number;
  height: number;
  scale: number;
  onChoose?: (delay: Duration) => void;
}

const FLAG_HEIGHT = 30;
const AXIS_HEIGHT = 26;
const PANEL_GAP = 12;
/** The pointer is drawn to the suggested delay from this far, since a neighbour 1 ms less is useless. */
const SNAP = 6;

/** Three charts over one axis of delays. */
export function TuneChart({
  points,
  current,
  suggested,
  scale,
  onChoose,
  ...size
}: TuneChartProps): ReactElement {
  const words = useMessages(tuneCatalogue);
  const [tried, setTried] = useState<{ delay: Duration; byPointer: boolean }>();
  const [width, height] = [size.width / scale, size.height / scale];
  const curves = curvesOf(points, words);
  const left =
    16 + Math.max(...curves.flatMap(({ domain, tick }) => domain.map((value) => textWidth(tick(value), 13))));
  const right = width - 16;
  const reach = points.at(-1)!.delay || 1;
  const x = scaleLinear([0, reach], [left, right]);
  const bottom = height - FLAG_HEIGHT - AXIS_HEIGHT;
  const panel = (bottom + PANEL_GAP) / curves.length;
  const shown = points.find(({ delay }) => delay === tried?.delay) ?? current;

  function pointedAt({ clientX, currentTarget }: MouseEvent<SVGElement>): Duration {
    const at = (clientX - currentTarget.ownerSVGElement!.getBoundingClientRect().left) / scale;
    const distance = ({ delay }: SweepPoint): number =>
      Math.abs(x(delay) - at) - (delay === suggested ? SNAP : 0);
    return points[leastIndex(points, distance)!]!.delay;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const index = points.indexOf(shown);
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowDown: index - 1,
      ArrowRight: index + 1,
      ArrowUp: index + 1,
      Home: 0,
      End: points.length - 1,
    };
    const next = moves[event.key];
    if (event.key === 'Enter' || event.key === ' ') onChoose!(shown.delay);
    else if (next === undefined) return;
    else setTried({ delay: (points[next] ?? shown).delay, byPointer: false });
    event.preventDefault();
  }

  const rules = [
    ...(suggested === undefined
      ? []
      : [{ delay: suggested, className: 'stroke-fired [stroke-dasharray:2_3]' }]),
    { delay: current.delay, className: 'stroke-ink' },
    ...(shown === current ? [] : [{ delay: shown.delay, className: 'stroke-edge' }]),
  ];
  const delayText = humanDuration(shown.delay);
  const flag = shown === current ? words.now(delayText) : words.tryIt(delayText, tried!.byPointer);
  const flagWidth = textWidth(flag, 14) + 18;
  const flagX = Math.max(4, Math.min(width - 4 - flagWidth, x(shown.delay) - flagWidth / 2));
  const tickStep = roundStep((reach * 80) / (right - left), 'clock');
  return (
    <svg
      data-diagram="tune"
      role="group"
      aria-label={words.name}
      {...size}
      viewBox={`0 0 ${width} ${height}`}
      fontSize={15}
      className="block shrink-0 font-sans tabular-nums select-none"
    >
      {curves.map((curve, index) => (
        <CurvePanel
          key={curve.title}
          {...{ curve, points, shown, rules, x }}
          openNote={words.unfired}
          box={{ left, right, top: index * panel, bottom: (index + 1) * panel - PANEL_GAP }}
        />
      ))}
      {range(0, reach + 1, tickStep).map((delay) => (
        <text
          key={delay}
          x={x(delay)}
          y={bottom + 19}
          fontSize={13}
          textAnchor={x(delay) > right - 16 ? 'end' : 'middle'}
          className="fill-muted"
        >
          {humanDuration(delay)}
        </text>
      ))}
      <g transform={`translate(${flagX} ${bottom + AXIS_HEIGHT})`}>
        <rect
          width={flagWidth}
          height={24}
          rx={12}
          className={shown === current ? 'fill-ink' : 'fill-sunken'}
        />
        <text
          x={flagWidth / 2}
          y={17}
          fontSize={14}
          fontWeight={500}
          textAnchor="middle"
          className={shown === current ? 'fill-surface' : 'fill-ink'}
        >
          {flag}
        </text>
      </g>
      {onChoose && (
        <rect
          role="slider"
          tabIndex={0}
          aria-label={words.slider}
          aria-valuemin={0}
          aria-valuemax={reach}
          aria-valuenow={shown.delay}
          aria-valuetext={[
            delayText,
            ...curves.map(({ title, reading }) => `${title}: ${reading(shown)}`),
          ].join('; ')}
          x={left - 8}
          y={2}
          width={right - left + 16}
          height={height - 4}
          rx={8}
          fill="transparent"
          className="cursor-pointer -outline-offset-1 [&:not(:focus-visible)]:outline-none"
          onPointerMove={(event) => setTried({ delay: pointedAt(event), byPointer: true })}
          onPointerLeave={() => setTried(undefined)}
          onBlur={() => setTried(undefined)}
          onClick={(event) => onChoose(pointedAt(event))}
          onKeyDown={onKeyDown}
        />
      )}
    </svg>
  );
}
