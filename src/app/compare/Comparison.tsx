import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { differingEvents, partingPositions } from '../../analysis/compare/differences';
import { actsAt, positionOfStep, shareCursor, type SharedCursor } from '../../analysis/compare/moments';
import { pairResults, resultsOf } from '../../analysis/compare/results';
import type { DiagramProps } from '../../diagrams/diagram';
import type { Trace } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { moveCursor, useLab } from '../store/lab';
import { divideSteps } from '../store/playback';
import { ResultPairs } from '../tune/ResultPairs';
import { Button } from '../ui/Button';
import { CompareBar, type CompareBarProps } from './CompareBar';
import { SideRun } from './SideRun';
import { SIDE_NAMES, type SideId } from './SideSettings';

interface ComparisonProps {
  diagram: DiagramProps;
  otherTrace: Trace | undefined;
  heads: Record<SideId, ReactNode>;
  bar: CompareBarProps;
  note: string | undefined;
  /** Stands in for side B until it has run. */
  children: ReactNode;
}

/** Narrower than this, side B goes below side A. */
const SIDE_BY_SIDE = 700;
/** The bar, the settings and the sentence above each timeline. */
const HEAD_HEIGHT = 122;

/** The moments after a step of the left run, and before its next, at which only the right run acts. */
function substepsAfter({ left }: SharedCursor, step: number): number {
  return Math.max(0, positionOfStep(left, step + 1) - positionOfStep(left, step) - 1);
}

function useSharedPosition(cursor: SharedCursor): number {
  useEffect(() => divideSteps((step) => substepsAfter(cursor, step)), [cursor]);
  return useLab(
    ({ step, substep }) => positionOfStep(cursor.left, step) + Math.min(substep, substepsAfter(cursor, step)),
  );
}

function moveTo({ left }: SharedCursor, position: number): void {
  const step = left[position]!;
  moveCursor(step, false, position - positionOfStep(left, step));
}

export function Comparison({
  diagram,
  otherTrace,
  heads,
  bar,
  note,
  children,
}: ComparisonProps): ReactElement {
  const { compare: words } = useMessages('tune');
  const { trace, step, format, width, height, scale, hideFuture } = diagram;
  const right = otherTrace ?? trace;
  const { cursor, events, partings } = useMemo(() => {
    const shared = shareCursor(trace, right);
    const differing = differingEvents(trace, right, shared);
    return { cursor: shared, events: differing, partings: partingPositions(trace, right, shared, differing) };
  }, [trace, right]);
  const position = useSharedPosition(cursor);
  const rightStep = cursor.right[position]!;
  const differing = useMemo(
    () => new Set([...events].filter(([, shownAt]) => shownAt <= position).map(([event]) => event)),
    [events, position],
  );
  const showsResults = bar.showing === 'results' && otherTrace !== undefined;
  const pairs = useMemo(
    () => (showsResults ? pairResults(resultsOf(trace, step), resultsOf(right, rightStep)) : []),
    [showsResults, trace, step, right, rightStep],
  );

  const jumps = [
    { icon: ChevronLeft, label: words.previous, to: partings.findLast((each) => each < position) },
    {
      icon: ChevronRight,
      label: words.next,
      to: hideFuture ? undefined : partings.find((each) => each > position),
    },
  ];
  const isWide = width >= SIDE_BY_SIDE;
  const both = {
    format,
    width,
    scale,
    hideFuture,
    differing,
    height: Math.max(260, height - HEAD_HEIGHT),
    spotlight: diagram.spotlight,
  };
  const { focus, selection, onFocus, onSelect } = diagram;
  const runs = {
    left: (
      <SideRun
        {...both}
        {...{ trace, step, focus, selection, onFocus, onSelect }}
        acts={actsAt(cursor.left, position)}
      />
    ),
    right: otherTrace ? (
      <SideRun {...both} trace={otherTrace} step={rightStep} acts={actsAt(cursor.right, position)} />
    ) : (
      <div className="space-y-2 p-3">{children}</div>
    ),
  };
  return (
    <div className="flex flex-col text-[15px]" style={showsResults ? { height } : undefined}>
      <CompareBar {...bar}>
        {otherTrace &&
          !note &&
          jumps.map(({ icon, label, to }) => (
            <Button
              key={label}
              look="quiet"
              icon={icon}
              label={label}
              aria-disabled={to === undefined}
              onClick={() => to !== undefined && moveTo(cursor, to)}
            />
          ))}
        {otherTrace && (
          <span className="text-sm text-muted">
            {note ?? words.differing(hideFuture ? differing.size : events.size)}
          </span>
        )}
      </CompareBar>
      <div className={isWide ? 'grid grid-cols-2 grid-rows-[auto_auto] divide-x divide-line' : 'space-y-2'}>
        {(['left', 'right'] as const).map((side) => (
          <div
            key={side}
            data-side={SIDE_NAMES[side]}
            className={isWide ? 'row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid' : ''}
          >
            {heads[side]}
            {!showsResults && runs[side]}
          </div>
        ))}
      </div>
      {showsResults && (
        <div className="mx-auto flex min-h-0 w-full max-w-xl flex-1 flex-col p-2">
          <ResultPairs
            label={words.resultsSoFar}
            pairs={pairs}
            columns={[SIDE_NAMES.left, SIDE_NAMES.right]}
          />
        </div>
      )}
    </div>
  );
}
