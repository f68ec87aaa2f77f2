import { useId, useMemo, type ReactElement } from 'react';
import { clockAt } from '../../analysis/clock';
import { recordOfStep } from '../../analysis/records';
import { stepAt } from '../../engine/trace/lookup';
import { countWhile } from '../../engine/trace/series';
import { commonCatalogue, twoTimesCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { DiagramProps } from '../diagram';
import { densityOf } from './density';
import { EventAxis } from './EventAxis';
import { Failures } from './Failures';
import { frameOf } from './frame';
import { Legend } from './Legend';
import { marksOf } from './marks';
import { plotDataOf } from './plot-data';
import { ProcessingAxis } from './ProcessingAxis';
import { plotOf, viewOf, type Plot } from './projection';
import { RecordDots } from './RecordDots';
import { Records } from './Records';
import { ResultPoints } from './ResultPoints';
import { Results } from './Results';
import type { Scene } from './scene';
import { Signs } from './Signs';
import { stepMarksOf } from './step-marks';
import { useZoom } from './use-zoom';
import { WatermarkCurve } from './WatermarkCurve';
import { Windows } from './Windows';
import { ZoomButtons } from './ZoomButtons';

const ZOOM_BUTTONS_FROM = 20;

/** Where the step happens: at its record, else at the watermark, else at the latest record. */
function cursorOf(plot: Plot, props: DiagramProps): { x: number; y: number } {
  const { trace, step } = props;
  const { arrivals } = plot.data;
  const latest =
    arrivals[Math.max(0, countWhile(arrivals.length, (index) => arrivals[index]!.step <= step) - 1)];
  const time = [recordOfStep(trace, step)?.ts, clockAt(trace, step), latest?.ts].find(Number.isFinite);
  return { x: plot.across.x(time ?? 0), y: plot.height - plot.up.x(stepAt(trace, step).at) };
}

export function TwoTimes(props: DiagramProps): ReactElement {
  const { trace, step, format, width, height, still } = props;
  const words = useMessages(twoTimesCatalogue);
  const common = useMessages(commonCatalogue);
  const clip = useId();
  // A plot needs less width than the other diagrams, so it grows sooner in half of a large screen.
  const scale = Math.max(1, Math.min(props.scale, width / 440), Math.min(1.4, width / 700, height / 560));
  const data = useMemo(() => plotDataOf(trace), [trace]);
  const frame = useMemo(
    () => frameOf(data, { width: width / scale, height: height / scale }, format, { words, common }),
    [data, width, height, scale, format, words, common],
  );
  const plot = useMemo(() => plotOf(data, frame.plot), [data, frame]);
  const { zoom, surface, zoomBy } = useZoom(plot, cursorOf(plot, props));
  const view = useMemo(() => viewOf(plot, zoom), [plot, zoom]);
  const marks = useMemo(() => marksOf(view, words.failure), [view, words]);
  const density = useMemo(() => (marks.records ? undefined : densityOf(view, step)), [marks, view, step]);
  const scene: Scene = { ...props, words, common, view, marks: stepMarksOf(view, marks, props) };

  return (
    <svg
      data-diagram="two-times"
      role="group"
      aria-label={words.title}
      width={width}
      height={Math.floor(frame.height * scale + 0.01)}
      viewBox={`0 0 ${frame.width} ${frame.height}`}
      className="block tabular-nums select-none"
    >
      <clipPath id={clip}>
        <rect {...frame.plot} />
      </clipPath>
      <g transform={`translate(${frame.left} ${frame.top})`}>
        <g ref={surface} data-zoom={zoom.k} className={zoom.k > 1 ? 'cursor-grab' : undefined}>
          <rect {...frame.plot} fill="none" pointerEvents="all" />
          <g clipPath={`url(#${clip})`}>
            <WatermarkCurve scene={scene}>
              <Windows scene={scene} />
              <Failures scene={scene} />
              {density && <RecordDots density={density} hideFuture={props.hideFuture} />}
            </WatermarkCurve>
          </g>
          <ResultPoints scene={scene} />
          {density && <Signs scene={scene} density={density} />}
          <Results scene={scene} />
          <Records scene={scene} />
        </g>
        <ProcessingAxis scene={scene} left={frame.left} />
        <EventAxis scene={scene} left={frame.left} />
      </g>
      {!still && (zoom.k > 1 || data.arrivals.length >= ZOOM_BUTTONS_FROM) && (
        <ZoomButtons words={words} right={frame.width - 12} isZoomed={zoom.k > 1} zoomBy={zoomBy} />
      )}
      <Legend scene={scene} entries={frame.legend} />
    </svg>
  );
}
