import type { ReactElement } from 'react';
import { valueAt } from '../../../engine/trace/series';
import { laneName } from '../describe';
import { GutterLabel } from '../GutterLabel';
import type { Layout } from '../layout';
import { isPicked, entityKey, useScene } from '../scene';
import type { Gauge } from './gauges';
import type { ProgressLayout } from './progress-layout';

interface ThinGaugesProps {
  layout: Layout;
  progress: ProgressLayout;
  gauges: Gauge[];
}

/** A thin bar for each of many generators, in which a straggler shows as a notch. */
export function ThinGauges({ layout, progress, gauges }: ThinGaugesProps): ReactElement {
  const scene = useScene();
  const { step, format, words } = scene;
  const { scale, thinPitch, bottom } = progress;
  const top = bottom - thinPitch * gauges.length;
  return (
    <g data-thin-gauges>
      <GutterLabel layout={layout} y={(top + bottom) / 2} text={words.allOf(gauges.length)} />
      {gauges.map(({ node }, index) => {
        const watermark = valueAt(node.watermark, step);
        const isIdle = valueAt(node.status, step) === 'idle';
        return (
          <rect
            key={node.id}
            data-entity={entityKey('node', node.id)}
            x={scale.from}
            y={top + index * thinPitch}
            width={Math.max(3, scale.x(watermark) - scale.from)}
            height={thinPitch > 2 ? thinPitch - 1 : thinPitch}
            className={
              isPicked(scene, 'node', node.id) ? 'fill-ink' : isIdle ? 'fill-edge' : 'fill-watermark'
            }
            opacity={0.45}
          >
            <title>{`${laneName(scene, node.id)} · ${words.watermark} ${format.exact(watermark)}`}</title>
          </rect>
        );
      })}
    </g>
  );
}
