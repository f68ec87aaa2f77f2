import { ArrowLeftRight, ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { differingEvents, partingPositions, settingDifferences } from '../../analysis/compare/differences';
import { actsAt, positionOfStep, shareCursor, type SharedCursor } from '../../analysis/compare/moments';
import { pairResults, resultsOf } from '../../analysis/compare/results';
import { applyChange, type Change } from '../../analysis/what-if/change';
import type { DiagramProps } from '../../diagrams/diagram';
import { Timeline } from '../../diagrams/timeline/Timeline';
import { describeProblem } from '../../i18n/problems/describe';
import { useMessages } from '../../i18n/react';
import { describeStep } from '../../i18n/steps/describe';
import { resolve } from '../../scenario';
import { makeChange } from '../advice/ChangeButton';
import { useSentenceContext } from '../advice/use-sentence-context';
import { Waiting } from '../advice/Waiting';
import { editScenario } from '../edits/edit';
import { changeOtherSide, closeComparison, moveCursor, settingsOnly, useLab, useRun } from '../store/lab';
import { divideSteps } from '../store/playback';
import { ResultPairs } from '../tune/ResultPairs';
import { Button } from '../ui/Button';
import { Tabs } from '../ui/Tabs';
import { useSize } from '../ui/use-size';
import { SIDE_NAMES, SideSettings, type SideId } from './SideSettings';
import { useOtherRun } from './use-other-run';

const TABS = ['timelines', 'results'] as const;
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

/** One side's sentence and timeline. `acts` is false at a moment when only the other side does something. */
function SideRun({ acts, ...diagram }: DiagramProps & { acts: boolean }): ReactElement {
  const { compare: words } = useMessages('tune');
  const context = { ...useSentenceContext(), trace: diagram.trace };
  const [frame, size] = useSize();
  const text = acts ? describeStep(context, diagram.step).text : words.rests;
  return (
    <div ref={frame} className="min-w-0">
      <p
        data-testid="side-sentence"
        title={text}
        className={`mx-3 mt-1 line-clamp-2 h-[2.6em] leading-[1.3] ${acts ? '' : 'text-muted'}`}
      >
        {text}
      </p>
      {size && <Timeline {...diagram} width={size.width} />}
    </div>
  );
}

/** The run on screen as side A, and the store's `compare` on the same events as side B. */
export function Compare(diagram: DiagramProps): ReactElement {
  const { compare: words } = useMessages('tune');
  const problemWords = useMessages('problems');
  const { trace, step, format, width, height, scale, hideFuture, spotlight } = diagram;
  const { scenario } = useRun();
  const canEdit = useLab((lab) => lab.mode === 'normal');
  const [showing, setShowing] = useState<(typeof TABS)[number]>('timelines');
  const [fallback] = useState(() => settingsOnly(scenario));
  const settings = useLab((lab) => lab.compare) ?? fallback;
  const { events, start } = scenario;
  // Arrival times count from the start, so the same events need the same one.
  const other = useMemo(() => ({ ...settings, events, start }), [settings, events, start]);
  const { trace: otherTrace, problems, pending } = useOtherRun(other);
  const problem = problems?.[0];
  const differences = settingDifferences(trace.job, resolve({ ...other, events: [] }));
  const isSame = differences.length === 0;

  const right = otherTrace ?? trace;
  const { cursor, allDiffering, partings } = useMemo(() => {
    const shared = shareCursor(trace, right);
    const found = differingEvents(trace, right, shared);
    return { cursor: shared, allDiffering: found, partings: partingPositions(trace, right, shared, found) };
  }, [trace, right]);
  const position = useSharedPosition(cursor);
  const rightStep = cursor.right[position]!;
  const differing = useMemo(
    () => new Set([...allDiffering].filter(([, shownAt]) => shownAt <= position).map(([event]) => event)),
    [allDiffering, position],
  );
  const showsResults = showing === 'results' && otherTrace !== undefined;
  const pairs = useMemo(
    () => (showsResults ? pairResults(resultsOf(trace, step), resultsOf(right, rightStep)) : []),
    [showsResults, trace, step, right, rightStep],
  );

  function changeSide(side: SideId, change: Change): void {
    if (side === 'left') makeChange(change, { gesture: `compare ${change.kind}`, compare: settings });
    else changeOtherSide(applyChange(settings, change));
  }

  function swap(): void {
    const { title, notes, stops, display } = scenario;
    void editScenario({ ...other, title, notes, stops, display }, { compare: settingsOnly(scenario) });
  }

  const jumps = [
    { icon: ChevronLeft, label: words.previous, to: partings.findLast((each) => each < position) },
    {
      icon: ChevronRight,
      label: words.next,
      to: hideFuture ? undefined : partings.find((each) => each > position),
    },
  ];
  const isWide = width >= SIDE_BY_SIDE;
  const sideHeight = Math.max(260, height - HEAD_HEIGHT);
  const both = { format, width, height: sideHeight, scale, hideFuture, spotlight, differing };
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
      <div className="space-y-2 p-3">
        {pending && <Waiting pending={pending} />}
        {problem && (
          <>
            <p role="alert">
              {words.cannotRun} {describeProblem(problem, problemWords)}
            </p>
            <Button onClick={() => changeOtherSide(scenario)}>{words.reset}</Button>
          </>
        )}
      </div>
    ),
  };
  return (
    <div className="flex flex-col text-[15px]" style={showsResults ? { height } : undefined}>
      <div className="flex flex-wrap items-center gap-x-3 px-2 pb-1">
        <Tabs
          label={words.views}
          tabs={TABS.map((id) => ({ id, label: words[id] }))}
          current={showing}
          onChange={setShowing}
        />
        <div className="flex min-w-0 flex-1 items-center gap-1 max-sm:order-last max-sm:basis-full">
          {otherTrace &&
            !isSame &&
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
              {isSame ? words.same : words.differing(hideFuture ? differing.size : allDiffering.size)}
            </span>
          )}
        </div>
        {canEdit && (
          <div className="ml-auto flex">
            <Button
              look="quiet"
              icon={ArrowLeftRight}
              title={words.more}
              disabled={!otherTrace}
              onClick={swap}
            >
              {words.swap}
            </Button>
            <Button look="quiet" icon={X} label={words.close} onClick={closeComparison} />
          </div>
        )}
      </div>
      <div className={isWide ? 'grid grid-cols-2 grid-rows-[auto_auto] divide-x divide-line' : 'space-y-2'}>
        {(['left', 'right'] as const).map((side) => (
          <div
            key={side}
            data-side={SIDE_NAMES[side]}
            className={isWide ? 'row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid' : ''}
          >
            <SideSettings
              side={side}
              scenario={side === 'left' ? scenario : other}
              differences={differences}
              onChange={(change) => changeSide(side, change)}
            />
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
