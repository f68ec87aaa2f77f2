import type { ReactElement } from 'react';
import type { DiagramProps } from '../diagram';
import { ArrivalOrder } from './arrival/ArrivalOrder';
import { useFlow } from './arrival/use-flow';
import { DragGuide } from './DragGuide';
import { useInput } from './input/use-input';
import { useViewport } from './input/use-viewport';
import { KeyHints } from './KeyHints';
import { TEXT } from './Label';
import { Legend } from './Legend';
import { originOf } from './origin';
import { Placement } from './placement/Placement';
import { Progress } from './progress/Progress';
import { SceneContext, useRunContext } from './scene';
import { SpotlightFrame } from './SpotlightFrame';
import { useLayout } from './use-layout';
import { ZoomControls } from './ZoomControls';
import './timeline.css';

/** Arrival order, data placement and watermark progress, in one picture. */
export function Timeline(props: DiagramProps): ReactElement {
  const { trace, step, width, still, spotlight } = props;
  const context = useRunContext(props);
  const scene = { ...props, ...context };
  const viewport = useViewport(props);
  const { layout, zoom } = useLayout(context, props, viewport.spans, viewport.keys);
  const flow = useFlow(context, layout, step);
  const isInteractive = Boolean(props.onFocus ?? props.onSelect ?? props.onMoveRecord);
  const { svgProps, active, draggedTime } = useInput({ scene, layout, viewport }, isInteractive);
  const origin = originOf(trace, step, layout, flow);
  return (
    <SceneContext value={scene}>
      <svg
        data-diagram="timeline"
        data-step={step}
        data-motion={!still || undefined}
        data-zoomed={viewport.isZoomed || undefined}
        data-dragging={draggedTime !== undefined || undefined}
        data-editing={props.onAddRecord ? true : undefined}
        data-draggable={props.onMoveRecord ? true : undefined}
        width={width}
        height={Math.floor(layout.height * zoom + 0.01)}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        fontSize={TEXT}
        className="block rounded-xl font-sans tabular-nums "
        aria-label={context.words.name}
        {...svgProps}
      >
        {spotlight && <SpotlightFrame layout={layout} part={spotlight.part} />}
        <ArrivalOrder layout={layout} flow={flow} />
        {layout.stages.map((stage) => (
          <Placement
            key={stage.stage}
            layout={layout}
            stage={stage}
            origin={origin}
            onKeyPage={viewport.showKeys}
          />
        ))}
        {layout.progress && <Progress layout={layout} progress={layout.progress} />}
        {active ? (
          <KeyHints layout={layout} isOnRecord={active.startsWith('record')} />
        ) : (
          <Legend layout={layout} />
        )}
        {isInteractive && <ZoomControls layout={layout} viewport={viewport} />}
        {draggedTime !== undefined && <DragGuide stage={layout.stages[0]!} time={draggedTime} />}
      </svg>
    </SceneContext>
  );
}
