import type { ReactElement } from 'react';
import { firingsInStep } from '../../../analysis/cursor';
import { windowOf } from '../../../engine/trace/lookup';
import type { TimeScale } from '../../shared/time-scale';
import { clamp } from '../label-line';
import { Pill, pillWidth, RESULT_TONES } from '../Pill';
import { useScene } from '../scene';
import type { PlacedRow } from './stage-layout';
import { resultText } from './window-labels';

/** This step's result, laid over a row whose windows are too small to hold it. */
export function FiringFlag({
  placed,
  scale,
}: {
  placed: PlacedRow;
  scale: TimeScale;
}): ReactElement | undefined {
  const { trace, step } = useScene();
  const { row, windows, top } = placed;
  const firing = firingsInStep(trace, step).find(({ window: id }) => {
    const { key, stage } = windowOf(trace, id);
    return row.kind === 'key' && key === row.key && stage === row.stage;
  });
  if (!firing) return undefined;
  const { start, end } = windowOf(trace, firing.window);
  const text = resultText(firing);
  const width = pillWidth(text);
  const isInBox = (windows === 'boxes' || windows === 'bars') && scale.x(end) - scale.x(start) >= width + 3;
  // A running aggregate fires on every record, and the record's own mark stands there.
  if (isInBox || end === Infinity) return undefined;
  return (
    <g data-result={firing.value} data-overlay className="tl-pop">
      <Pill
        text={text}
        tone={RESULT_TONES[firing.timing]}
        x={clamp(scale.x(end) - width, scale.from, scale.to - width)}
        y={top + 11}
        glow
      />
    </g>
  );
}
