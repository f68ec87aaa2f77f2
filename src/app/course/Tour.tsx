import { FastForward, Play } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { lastStep } from '../../analysis/cursor';
import { useMessages } from '../../i18n/react';
import { guideAt } from '../../lessons/guide';
import { useLab, useRun } from '../store/lab';
import { play, toNextStop } from '../store/playback';
import { Button } from '../ui/Button';
import { CheckedBadge } from './GuideCard';
import { StopView } from './StopView';

interface TourProps {
  /** Shown at the start, and wherever no stop has anything to say. */
  intro: string | undefined;
  write: (text: string) => ReactNode;
  /** The way on from the last step. */
  atEnd?: ReactNode;
}

/** What there is to say or ask at this step, and one button that leads on. */
export function Tour({ intro, write, atEnd }: TourProps): ReactElement {
  const words = useMessages('course');
  const { trace, guide } = useRun();
  const step = useLab((lab) => lab.step);
  const playing = useLab((lab) => lab.playing);
  const current = guideAt(guide, step).stops;
  const isAsking = current.some((stop) => stop.step === step && stop.revealStep > step);
  const label = playing ? words.skipAhead : isAsking ? words.skip : step === 0 ? words.start : words.carryOn;

  // A button that is pressed here often gives way to another, which then takes over the keyboard's focus.
  const tour = useRef<HTMLDivElement>(null);
  const pressed = useRef<Element>(null);
  useLayoutEffect(() => {
    if (!pressed.current || pressed.current.isConnected) return;
    pressed.current = null;
    if (document.activeElement === document.body)
      tour.current?.querySelector<HTMLElement>('[data-onward]')?.focus();
  });

  return (
    <div ref={tour} onClickCapture={() => (pressed.current = document.activeElement)}>
      <div aria-live="polite" className="space-y-2.5 wrap-anywhere whitespace-pre-line">
        {intro && (step === 0 || current.length === 0) && <p>{write(intro)}</p>}
        {current.map((stop) => (
          <StopView key={`${guide?.stops.indexOf(stop)} ${stop.step}`} stop={stop} write={write} />
        ))}
      </div>
      <div className="sticky bottom-0 flex items-center justify-between gap-3 bg-surface pt-2 pb-3">
        {step === lastStep(trace) ? (
          atEnd
        ) : (
          <Button
            data-onward
            look={playing || isAsking ? 'quiet' : 'primary'}
            icon={playing ? FastForward : Play}
            className={playing || isAsking ? '-ml-2 text-muted' : ''}
            onClick={playing ? toNextStop : play}
          >
            {label}
          </Button>
        )}
        {!isAsking && !playing && <CheckedBadge />}
      </div>
    </div>
  );
}
