import {
  ChevronFirst,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { lastStep } from '../../analysis';
import { useMessages } from '../../i18n/react';
import { useLab } from '../store/lab';
import { seek, stepBy, togglePlay, toNextEvent, toNextFiring, toPreviousEvent } from '../store/playback';
import { Button } from '../ui/Button';

export const Transport = memo(function Transport(): ReactElement {
  const { player } = useMessages('shell');
  const playing = useLab((lab) => lab.playing);
  const atStart = useLab((lab) => lab.step === 0);
  const atEnd = useLab(({ step, run }) => run !== undefined && step === lastStep(run.trace));
  const button = (
    icon: LucideIcon,
    label: string,
    onClick: () => void,
    isDisabled: boolean,
  ): ReactElement => (
    <Button
      look="quiet"
      icon={icon}
      label={label}
      aria-disabled={isDisabled}
      onClick={onClick}
      className="size-10 [&>svg]:size-5.5"
    />
  );
  return (
    // A click leaves the focus alone, so that Space still plays and pauses afterwards.
    <div className="flex items-center" onMouseDown={(event) => event.preventDefault()}>
      {button(ChevronFirst, player.toStart, () => seek(0), atStart)}
      {button(ChevronsLeft, player.previousEvent, toPreviousEvent, atStart)}
      {button(ChevronLeft, player.back, () => stepBy(-1), atStart)}
      <Button
        look="primary"
        icon={playing ? Pause : Play}
        label={playing ? player.pause : player.play}
        onClick={togglePlay}
        className="mx-1 size-11 rounded-full! [&>svg]:fill-current"
      />
      {button(ChevronRight, player.forward, () => stepBy(1), atEnd)}
      {button(ChevronsRight, player.nextEvent, toNextEvent, atEnd)}
      {button(Zap, player.nextFiring, toNextFiring, atEnd)}
    </div>
  );
});
