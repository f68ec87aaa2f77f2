import type { ReactElement } from 'react';
import { clockAt, holdersAt } from '../../../analysis/clock';
import { isEntity } from '../../../analysis/entity';
import { valueAt } from '../../../engine/trace/series';
import { MIN_TIME } from '../../../scenario/time';
import { textWidth } from '../../shared/text-width';
import { namedTime } from '../describe';
import { DomainAxis } from '../DomainAxis';
import { Heading, HEADING_SIZE } from '../Heading';
import { SMALL } from '../Label';
import { labelLine } from '../label-line';
import type { Layout } from '../layout';
import { pillWidth } from '../Pill';
import { ClockLine, scaleKey } from '../placement/ClockLine';
import { indexOf } from '../run-index';
import { useScene } from '../scene';
import { GaugeLane } from './GaugeLane';
import { statusesAt, type Gauge } from './gauges';
import type { ProgressLayout } from './progress-layout';
import { SlidingLabel } from './SlidingLabel';
import { ThinGauges } from './ThinGauges';
import { WatermarkBar } from './WatermarkBar';

/** Each partition's and subtask's watermark, and the minimum that the window goes by. */
export function Progress({ layout, progress }: { layout: Layout; progress: ProgressLayout }): ReactElement {
  const scene = useScene();
  const { hideFuture, spotlight, trace, step, format, words } = scene;
  const { scale, top, axisY, clockY, lanesTop, pitch, lanes, bottom } = progress;
  const { gauges } = indexOf(trace);
  const generators = gauges.filter(({ node }) => node.generates);
  // While the reader is asked who holds the clock, the lanes do not say.
  const isAsked = hideFuture && spotlight?.part === 'progress';
  const holders = generators.length > 1 && !isAsked ? holdersAt(trace, step) : [];
  const rank = ({ node }: Gauge): number =>
    isEntity(scene.selection, 'node', node.id)
      ? 0
      : holders.includes(node)
        ? 1
        : valueAt(node.status, step) === 'idle'
          ? 3
          : 2;
  const shown =
    lanes === gauges.length
      ? gauges
      : generators
          .toSorted(
            (a, b) =>
              rank(a) - rank(b) || valueAt(a.node.watermark, step) - valueAt(b.node.watermark, step) || 0,
          )
          .slice(0, lanes)
          .map((gauge) => ({ ...gauge, isNested: false }));

  const from = layout.isNarrow ? layout.margin : scale.from;
  const claim = labelLine(from, scale.to);
  const clock = clockAt(trace, step);
  const clockText = namedTime(scene, generators.length > 1 ? words.minimum : words.atWindow, clock);
  const clockX = claim(pillWidth(clockText), scale.x(clock) - pillWidth(clockText)) ?? from;
  const limit = trace.alignmentLimits.map((series) => valueAt(series, step)).find(Number.isFinite);
  const limitText = limit === undefined ? '' : `${words.limit} ${format.time(limit)}`;
  const limitX = limit === undefined ? undefined : claim(textWidth(limitText, SMALL), scale.x(limit) + 7);
  const crossesHeading = scale.x(clock) < layout.margin + textWidth(words.parts.progress, HEADING_SIZE);
  const lineTop = axisY ?? layout.stages.at(-1)!.bottom + 4;
  return (
    <g data-part="progress" key={scaleKey(scale)}>
      <Heading
        layout={layout}
        top={top}
        text={words.parts.progress}
        note={axisY === undefined ? undefined : words.domains.event}
      />
      {axisY !== undefined && (
        <DomainAxis domain="event" scale={scale} y={axisY} from={from} to={layout.width - 2} />
      )}
      <ClockLine
        stage={0}
        domain="event"
        scale={scale}

        top={crossesHeading ? Math.max(lineTop, top + 20) : lineTop}
        bottom={bottom}
      />
      {limit !== undefined && (
        <path
          data-limit={limit}
          d={`M${scale.x(limit)} ${clockY! - 9}V${bottom}`}
          className="stroke-late"
          strokeWidth={2}
          strokeDasharray="2 3"
        />
      )}
      {clockY !== undefined && (
        <g data-minimum={clock}>
          <WatermarkBar
            scale={scale}
            y={clockY}
            end={scale.x(clock)}
            text={clockText}
            textX={clockX}
            tone={clock === MIN_TIME ? 'faintWatermark' : 'watermark'}
          />
          {limitX !== undefined && (
            <SlidingLabel x={limitX} y={clockY} size={SMALL} text={limitText} ink="fill-late" />
          )}
        </g>
      )}
      {shown.map((gauge, index) => (
        <GaugeLane
          key={gauge.node.id}
          layout={layout}
          progress={progress}
          gauge={gauge}
          statuses={statusesAt(trace, gauge, step, holders)}
          top={lanesTop + index * pitch}
          isStrong={generators.length === 1 || holders.includes(gauge.node)}
        />
      ))}
      {lanes < gauges.length && <ThinGauges layout={layout} progress={progress} gauges={generators} />}
    </g>
  );
}
