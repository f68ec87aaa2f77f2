import { area, curveLinear, curveStepAfter, line, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import type { SweepPoint } from '../../analysis/what-if/sweep';
import { textWidth } from '../kit/text-width';
import type { Curve } from './curves';

interface CurvePanelProps {
  curve: Curve;
  points: readonly SweepPoint[];
  /** The point whose value is written out. */
  shown: SweepPoint;
  /** The delays that have an upright line, each with the line's classes. */
  rules: { delay: number; className: string }[];
  x: (delay: number) => number;
  box: { left: number; right: number; top: number; bottom: number };
  /** What a dashed stretch means. */
  openNote: string;
}

const TITLE_HEIGHT = 30;

export function CurvePanel({ curve, points, shown, rules, x, box, openNote }: CurvePanelProps): ReactElement {
  const { left, right, top, bottom } = box;
  const y = scaleLinear(curve.domain, [bottom, top + TITLE_HEIGHT]);
  const known = points.filter((point) => curve.value(point) !== undefined);
  const [px, py] = [
    (point: SweepPoint): number => x(point.delay),
    (point: SweepPoint): number => y(curve.value(point)!),
  ];
  const shape = curve.steps ? curveStepAfter : curveLinear;
  const path = (part: SweepPoint[]): string | undefined => line(px, py).curve(shape)(part) ?? undefined;
  const firstOpen = curve.isOpen ? known.findIndex(curve.isOpen) : -1;
  const reading = curve.reading(shown);
  const hasRoomForNote = textWidth(openNote, 13) < right - left - 16;
  return (
    <g className={curve.colour}>
      <text x={left} y={top + 16} className="fill-ink" fontWeight={500}>
        {curve.title}
      </text>
      <text x={right} y={top + 16} textAnchor="end" className="fill-current" fontWeight={600}>
        {reading}
      </text>
      {curve.domain.map((value) => (
        <g key={value}>
          <path d={`M${left} ${y(value)}H${right}`} className="stroke-line" />
          <text x={left - 8} y={y(value)} dy="0.35em" textAnchor="end" fontSize={13} className="fill-muted">
            {curve.tick(value)}
          </text>
        </g>
      ))}
      <path
        d={area(px, () => bottom, py).curve(shape)(known) ?? undefined}
        className="fill-current"
        opacity={0.09}
      />
      {rules.map(({ delay, className }) => (
        <path key={className} d={`M${x(delay)} ${top + TITLE_HEIGHT - 4}V${bottom}`} className={className} />
      ))}
      <g className="fill-none stroke-current" strokeWidth={2.5} strokeLinejoin="round">
        <path d={path(firstOpen < 0 ? known : known.slice(0, firstOpen))} />
        {firstOpen >= 0 && <path d={path(known.slice(Math.max(0, firstOpen - 1)))} strokeDasharray="3 4" />}
      </g>
      {firstOpen >= 0 && hasRoomForNote && (
        <text
          x={right - 6}
          y={bottom - 7}
          textAnchor="end"
          fontSize={13}
          strokeWidth={4}
          paintOrder="stroke"
          strokeLinejoin="round"
          className="fill-muted stroke-surface"
        >
          {openNote}
        </text>
      )}
      {known.includes(shown) && (
        <circle cx={px(shown)} cy={py(shown)} r={5} className="fill-current stroke-surface" strokeWidth={2} />
      )}
    </g>
  );
}
