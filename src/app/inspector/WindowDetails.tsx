import type { ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { restoredAs } from '../../analysis/inspect/window-life';
import { membersAt, phaseAt, runningValueAt, type WindowPhase } from '../../analysis/windows';
import { nodeOf, operatorOf, stageOf, windowOf } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { formatValue } from '../../i18n/time-format';
import { EntityRow } from '../advice/EntityRow';
import { RecordChips } from '../advice/RecordChips';
import { useSentenceContext } from '../advice/use-sentence-context';
import { Block, Facts, Sheet, SkipAhead, type DetailsProps, type Tone } from './Sheet';
import { WindowLife } from './WindowLife';
import { WindowRelease } from './WindowRelease';

const TONES: Partial<Record<WindowPhase, Tone>> = { kept: 'warning', wiped: 'bad' };

export function WindowDetails({ id, step }: DetailsProps): ReactElement {
  const { window: words, ...shared } = useMessages('inspector');
  const { trace, format } = useSentenceContext();
  const window = windowOf(trace, id);
  const { parallelism } = operatorOf(trace, window.stage);
  const phase = phaseAt(trace, window, step);
  const isLive = phase === 'open' || phase === 'kept';
  const members = phase === 'future' ? [] : membersAt(trace, window, step).map((record) => record.id);
  const value = isLive ? runningValueAt(trace, window, step) : undefined;
  const restored = phase === 'wiped' ? restoredAs(trace, window, step) : undefined;
  return (
    <Sheet
      title={stageOf(trace, window.stage).windows ? format.span(window) : words.running}
      state={shared.phases[phase]}
      tone={TONES[phase]}
    >
      <Facts
        facts={[
          window.key !== '' && [shared.key, window.key],
          parallelism > 1 && [words.subtask, nodeOf(trace, window.node).index],
          value !== undefined && [words.soFar, formatValue(value)],
        ]}
      />
      {phase === 'future' && <SkipAhead to={window.openedStep}>{shared.goThere}</SkipAhead>}
      {phase === 'open' && <WindowRelease window={window} step={step} />}
      {phase === 'kept' && <p>{words.keptUntil(format.time(window.cleanupAt))}</p>}
      {phase !== 'future' && <WindowLife window={window} step={step} />}
      {restored && (
        <EntityRow
          entity={{ kind: 'window', id: restored.id }}
          name={words.restoredAs}
          note={format.span(restored)}
        />
      )}
      {members.length > 0 && (
        <Block title={words.members(members.length)}>
          <RecordChips records={members} />
        </Block>
      )}
      {isLive && step < lastStep(trace) && <SkipAhead to={lastStep(trace)}>{shared.toEnd}</SkipAhead>}
    </Sheet>
  );
}
