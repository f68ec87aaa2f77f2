import { windowOf } from '../../../engine/trace/lookup';
import type { Firing, Trace } from '../../../engine/trace/trace';
import { formatValue } from '../../../i18n/time-format';
import { fitText, textWidth } from '../../shared/text-width';

/** `(a,2)`, as the step's sentence has it. The key gives way before the value does. */
export function resultLabel(trace: Trace, firing: Firing, fontSize: number, width: number): string {
  const { key } = windowOf(trace, firing.window);
  const exact = formatValue(firing.value);
  const value =
    exact.length > 8 && !Number.isInteger(firing.value) ? `≈${Number(firing.value.toPrecision(4))}` : exact;
  const room = width - textWidth(`(,${value})`, fontSize);
  const hasRoom = key !== '' && room >= Math.min(textWidth(key, fontSize), 2 * fontSize);
  return hasRoom ? `(${fitText(key, fontSize, room)},${value})` : fitText(value, fontSize, width);
}
