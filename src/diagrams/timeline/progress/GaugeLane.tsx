import type { ReactElement } from 'react';
import { valueAt, type Series } from '../../../engine/trace/series';
import { MIN_TIME } from '../../../scenario/time';
import { textWidth } from '../../shared/text-width';
import { laneName } from '../describe';
import { GutterLabel } from '../GutterLabel';
import { SMALL } from '../Label';
import type { Layout } from '../layout';
import { isPicked, entityKey, useScene } from '../scene';
import { gaugeLabels } from './gauge-labels';
import { statusText, type Gauge, type GaugeStatus } from './gauges';
import type { ProgressLayout } from './progress-layout';
import { SlidingLabel } from './SlidingLabel';
import { WatermarkBar } from './WatermarkBar';

const STATUS_INKS: Partial<Record<GaugeStatus, string>> = {
  holding: 'fill-watermark',
  paused: 'fill-late',
  lagging: 'fill-late',
  idle: 'fill-ink',
};

interface GaugeLaneProps {
  layout: Layout;
  progress: ProgressLayout;
  gauge: Gauge;
  statuses: GaugeStatus[];
  top: number;
  /** It decides the window's clock. */
  isStrong: boolean;
}

/** A bar up to one watermark, a tick at the highest timestamp, and what the partition is doing. */
export function GaugeLane({
  layout,
  progress,
  gauge,
  statuses,
  top,
  isStrong,
}: GaugeLaneProps): ReactElement {
  const scene = useScene();
  const { step, format, words } = scene;
  const { margin, isNarrow } = layout;
  const { scale, pitch } = progress;
  const { node, hasWatermark, isNested } = gauge;
  const [watermark, highest] = [valueAt(node.watermark, step), valueAt(node.highest, step)];
  const texts = {
    watermark: hasWatermark ? format.time(watermark) : '',
    highest: highest === MIN_TIME ? '' : `${words.highest} ${format.time(highest)}`,
    watermarkX: scale.x(watermark),
    highestX: scale.x(highest),
    statuses: statuses.map((status) => ({
      text: statusText(scene, gauge, status, step),
      ink: STATUS_INKS[status],
    })),
  };
  const name = laneName(scene, node.id);
  const nameX = margin + (isNested ? 14 : 0);
  const nameEnd = isNarrow ? nameX + textWidth(name, SMALL) : undefined;
  const { watermarkAt, labels } = gaugeLabels(texts, {
    from: isNarrow ? margin : scale.from,
    to: scale.to,
    nameEnd,
  });
  const y = top + pitch - (isNarrow ? 13 : pitch / 2);
  const hasChanged = (series: Series<unknown>): boolean =>
    valueAt(series, step) !== valueAt(series, step - 1);
  const title = [
    name,
    hasWatermark && `${words.watermark} ${format.exact(watermark)}`,
    texts.highest && `${words.highest} ${format.exact(highest)}`,
    ...texts.statuses.map(({ text }) => text),
  ];
  return (
    <g
      data-gauge={node.id}
      data-value={watermark}
      data-status={statuses.join(' ')}
      data-entity={entityKey('node', node.id)}
    >
      <title>{title.filter(Boolean).join(' · ')}</title>
      <rect
        x={margin - 5}
        y={top}
        width={scale.to - margin + 10}
        height={pitch}
        rx={8}
        fill="transparent"
        className={isPicked(scene, 'node', node.id) ? 'stroke-glow' : undefined}
        strokeWidth={3}
      />
      {isNarrow ? (
        <SlidingLabel x={nameX} y={top + 9} size={SMALL} text={name} />
      ) : (
        <GutterLabel
          layout={layout}
          y={y}
          text={name}
          indent={isNested}
          className={statuses.includes('holding') ? 'fill-ink' : undefined}
        />
      )}
      <path d={`M${scale.from} ${y}H${scale.to}`} className="stroke-line" />
      {texts.highestX > scale.from && (
        <path
          d={`M${Math.min(texts.watermarkX, texts.highestX)} ${y}H${texts.highestX}${texts.highestX < scale.to ? 'm0-6v12' : ''}`}
          className="stroke-edge"
          strokeWidth={1.5}
        />
      )}
      {watermarkAt !== undefined && (
        <WatermarkBar
          scale={scale}
          y={y}
          end={texts.watermarkX}
          text={texts.watermark}
          textX={watermarkAt}
          tone={
            statuses.includes('idle')
              ? 'quiet'
              : isStrong && watermark !== MIN_TIME
                ? 'watermark'
                : 'faintWatermark'
          }
          glow={[node.watermark, node.status, node.paused].some(hasChanged)}
        />
      )}
      {labels.map(({ isAbove, ...label }) => (
        <SlidingLabel
          key={label.text === texts.highest ? '' : label.text}
          {...label}
          y={isAbove ? top + 9 : y}
        />
      ))}
    </g>
  );
}
