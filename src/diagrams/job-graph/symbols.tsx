import { Camera } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Flow } from './block';

/** A checkpoint barrier, standing across its channel. */
export function BarrierBar({ flow }: { flow: Flow }): ReactElement {
  const [width, height] = flow === 'across' ? [7, 19] : [19, 7];
  const box = { x: -width / 2, y: -height / 2, width, height, rx: 2.5 };
  return <rect data-barrier {...box} className="fill-barrier stroke-surface" />;
}

/** On a task that has taken its snapshot and acknowledged it. */
export function SnapshotBadge(): ReactElement {
  return (
    <g>
      <circle r={9.5} className="fill-barrier stroke-surface" />
      <Camera x={-6} y={-6.5} size={12} strokeWidth={2.5} className="text-surface" />
    </g>
  );
}
