import { Unplug } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { lastStep } from '../../analysis';
import { stepAt } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { failNow } from '../edits/record-edits';
import { chooseSpeed, useLab, useRun } from '../store/lab';
import { advance } from '../store/playback';
import { useTimeFormat } from '../store/use-time-format';
import { Button } from '../ui/Button';
import { Scrubber } from './Scrubber';
import { Transport } from './Transport';

/** Long enough to read a step's sentence. */
const STEP_MS = 2000;

function useAutoplay(): void {
  const playing = useLab((lab) => lab.playing);
  const speed = useLab((lab) => lab.speed);
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(advance, STEP_MS / speed);
    return () => clearInterval(timer);
  }, [playing, speed]);
}

const SPEEDS = [0.5, 1, 2, 4, 10, 50];

export function Player(): ReactElement {
  const { player } = useMessages('shell');
  const { trace, scenario } = useRun();
  const step = useLab((lab) => lab.step);
  const speed = useLab((lab) => lab.speed);
  const format = useTimeFormat();
  const isAboutRecovery = Boolean(scenario.checkpoints ?? scenario.restart) || trace.failures.length > 0;
  const canFail = useLab((lab) => lab.mode !== 'embed' && (isAboutRecovery || lab.editing));
  const last = lastStep(trace);
  useAutoplay();
  return (
    <div
      role="group"
      aria-label={player.label}
      className="flex shrink-0 items-center gap-x-4 py-2 max-sm:flex-wrap max-sm:justify-center max-sm:gap-x-1 max-sm:px-2 max-sm:pt-0"
    >
      <Transport />
      <div className="flex min-w-0 flex-1 items-center gap-x-4 max-sm:order-first max-sm:basis-full max-sm:gap-x-2">
        <Scrubber />
        <p className="shrink-0 text-right text-[15px] leading-tight tabular-nums max-sm:text-[13px] sm:min-w-32">
          <span data-testid="step" className="block font-medium">
            {player.step(step, last)}
          </span>
          <span className="text-muted">{player.clock(format.clock(stepAt(trace, step).at))}</span>
        </p>
        {canFail && (
          <Button icon={Unplug} onClick={() => void failNow()} className="text-dropped max-sm:px-2">
            <span className="max-sm:sr-only">{player.failNow}</span>
          </Button>
        )}
      </div>
      <select
        aria-label={player.speed}
        value={speed}
        onChange={({ target }) => chooseSpeed(Number(target.value))}
        className="field border-transparent bg-transparent px-0 font-medium hover:bg-sunken"
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each} className="bg-surface">
            {each}×
          </option>
        ))}
      </select>
    </div>
  );
}
