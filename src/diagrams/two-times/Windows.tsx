import { useMemo, type ReactElement } from 'react';
import { operatorOf, stepAt } from '../../engine/trace/lookup';
import { litIds } from '../kit/Pointable';
import { Pointable } from '../kit/Pointable';
import { lifetimesOf } from './lifetimes';
import { nearby } from './projection';
import type { Scene } from './scene';

/** A window is as wide as its span, and as tall as the time for which it was kept. */
export function Windows({ scene }: { scene: Scene }): ReactElement {
  const { view, trace, step, format, words } = scene;
  const { width, height } = view.plot;
  const lifetimes = useMemo(() => lifetimesOf(view), [view]);
  const lit = litIds(scene, 'window');
  const timeOf = (one: number): number => stepAt(trace, Math.min(one, step)).at;

  return (
    <g>
      {lifetimes.map(({ windows, openedStep, closedStep, firedStep }) => {
        if (openedStep > step) return null;
        const window = windows[0]!;
        const isEventTime = operatorOf(trace, window.stage).time === 'event';
        const [left, right] = isEventTime ? [view.x(window.start), view.x(window.end)] : [-20, width + 20];
        const band = (from: number, to: number): string =>
          `M${nearby(left, width)} ${nearby(view.y(from), height)}H${nearby(right, width)}V${nearby(view.y(to), height)}H${nearby(left, width)}Z`;
        const whole = isEventTime
          ? band(timeOf(openedStep), timeOf(closedStep))
          : band(window.start, Math.min(window.end, timeOf(closedStep)));
        const hasFired = firedStep <= step;
        const isLit = scene.spotlight?.part === 'placement' || windows.some(({ id }) => lit.includes(id));
        return (
          <g key={window.id} data-window>
            {isLit && <path data-lit d={whole} className="fill-none stroke-glow" strokeWidth={8} />}
            <Pointable
              entity={{ kind: 'window', id: window.id }}
              label={words.window(format.span(window))}
              diagram={scene}
              pointerOnly
            >
              <path d={whole} className="fill-fired" fillOpacity={hasFired ? 0.08 : 0} />
              {hasFired && isEventTime && (
                <path d={band(timeOf(firedStep), timeOf(closedStep))} className="fill-late-soft" />
              )}
              <path
                d={whole}
                className={`fill-none ${hasFired ? 'stroke-fired' : 'stroke-edge'}`}
                strokeWidth={1.25}
                strokeOpacity={closedStep <= step ? 0.55 : 1}
              />
            </Pointable>
          </g>
        );
      })}
    </g>
  );
}
