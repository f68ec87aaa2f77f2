import { useLayoutEffect } from 'react';
import type { GuideStop } from '../../lessons/stops';
import { setGuide, useLab } from '../store/lab';

/** Tells the player where to stop and the diagrams what to light or hide. Returns the stops that are on screen. */
export function useStops(stops: readonly GuideStop[]): GuideStop[] {
  const step = useLab((lab) => lab.step);
  const current = stops.filter((stop) => stop.step <= step && step <= stop.revealStep);
  const guessing = current.some((stop) => step < stop.revealStep);
  const revealed = current.find((stop) => stop.revealStep === step);
  const spotlight = revealed ? revealed.light : current.find((stop) => stop.step === step)?.question?.light;

  useLayoutEffect(() => {
    // The start counts, since the guide has something to say there.
    const steps = new Set([0, ...stops.flatMap((stop) => [stop.step, stop.revealStep])]);
    setGuide({ stops: [...steps].toSorted((a, b) => a - b) });
    return () => setGuide({ stops: [] });
  }, [stops]);
  useLayoutEffect(() => {
    setGuide({ guessing, spotlight });
    return () => setGuide({ guessing: false, spotlight: undefined });
  }, [guessing, spotlight]);
  return current;
}
