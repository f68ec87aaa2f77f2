import type { ReactElement } from 'react';
import { textWidth } from '../../shared/text-width';
import { Label, TEXT } from '../Label';
import { entityKey, useScene } from '../scene';
import type { FlowItem } from './flow';
import { laneMiddle, PIPE, type ArrivalGeometry } from './geometry';
import { EVERY_LANE, type Token } from './tokens';

type Signal = Exclude<Token, { kind: 'record' }>;

const QUIET = ['stroke-edge', 'fill-muted'];
const INKS: Record<Signal['kind'], string[]> = {
  watermark: ['stroke-watermark', 'fill-watermark'],
  idle: QUIET,
  pause: ['stroke-late', 'fill-late'],
  resume: QUIET,
  barrier: ['stroke-barrier', 'fill-barrier'],
  failure: ['stroke-dropped', 'fill-dropped'],
  restart: ['stroke-ink', 'fill-ink'],
};

interface ArrivingSignalProps {
  item: FlowItem;
  token: Signal;
  geometry: ArrivalGeometry;
}

/** Whatever flows between the records: a labelled line across one lane, or across all. */
export function ArrivingSignal({ item, token, geometry }: ArrivingSignalProps): ReactElement {
  const { step, format, words } = useScene();
  const watermark = token.kind === 'watermark' ? token : undefined;
  const isQuiet = token.step > step || watermark?.rises === false;
  const [line, ink] = isQuiet ? QUIET : INKS[token.kind];
  const middle = laneMiddle(geometry, token.lane);
  const bottom = (token.lane === EVERY_LANE ? geometry.middles.at(-1)! : middle) - middle + PIPE / 2;
  const isInline = geometry.style === 'inline' && token.lane !== EVERY_LANE;
  const width = textWidth(item.text, TEXT);
  const [x, y] = isInline ? [6 + width / 2, 0] : [0, -PIPE / 2 - 12];
  const isCurrent = token.step === step;
  return (
    <g
      transform={`translate(${item.x} ${middle})`}
      data-signal={token.kind}
      data-value={watermark?.value}
      data-arrival={watermark?.event}
      data-entity={token.kind === 'barrier' ? entityKey('checkpoint', token.checkpoint) : undefined}
      className={isCurrent ? 'tl-appear' : undefined}
    >
      <title>
        {watermark
          ? `${watermark.event ? `${words.marker(watermark.event)} · ` : ''}${words.watermark} ${format.exact(watermark.value)}`
          : item.text}
      </title>
      {isCurrent && (
        <rect
          x={x - width / 2 - 4}
          y={y - 10}
          width={width + 8}
          height={20}
          rx={6}
          className="fill-glow"
          opacity={0.45}
        />
      )}
      <path
        d={`M0 ${-PIPE / 2 + (isInline ? 2 : -2)}V${bottom - (isInline ? 2 : 0)}`}
        className={line}
        strokeWidth={token.kind === 'barrier' ? 4 : 2}
        strokeDasharray={watermark && '5 3'}
      />
      <Label x={x} y={y} textAnchor="middle" fontWeight={isQuiet ? 400 : 600} className={ink}>
        {item.text}
      </Label>
    </g>
  );
}
