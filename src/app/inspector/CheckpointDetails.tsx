import type { ReactElement } from 'react';
import { checkpointAt } from '../../analysis/inspect/checkpoint';
import { checkpointOf, stepAt } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { isNonEmpty } from '../../scenario/non-empty';
import { useSentenceContext } from '../advice/use-sentence-context';
import { CheckpointContents } from './CheckpointContents';
import { Block, Facts, Sheet, SkipAhead, type DetailsProps } from './Sheet';

export function CheckpointDetails({ id, step }: DetailsProps): ReactElement {
  const { checkpoint: words, goThere } = useMessages('inspector');
  const { trace, format } = useSentenceContext();
  const checkpoint = checkpointOf(trace, id);
  const view = checkpointAt(trace, checkpoint, step);
  const { state, restores } = view;
  const timeOf = (at: number): string => format.clock(stepAt(trace, at).at);
  const sheet = { title: words.title(checkpoint.number), state: words.states[state] };
  if (state === 'future') {
    return (
      <Sheet {...sheet}>
        <SkipAhead to={checkpoint.startedStep}>{goThere}</SkipAhead>
      </Sheet>
    );
  }

  const leftOut = [
    view.watermarks.length > 0 ? [words.otherWatermarks] : [words.watermarks, words.watermarksNote],
    [words.highest],
    [words.idleness, words.idlenessNote],
  ];
  return (
    <Sheet {...sheet} tone={state === 'aborted' ? 'bad' : 'barrier'}>
      {state !== 'complete' && <p>{words[state]}</p>}
      <Facts
        facts={[
          [words.started, timeOf(checkpoint.startedStep)],
          state === 'complete' && [words.completed, timeOf(checkpoint.completedStep)],
          isNonEmpty(restores) && [
            words.restored,
            `${timeOf(restores[0])}${restores.length > 1 ? ' …' : ''}`,
          ],
        ]}
      />
      <Block title={words.inside}>
        <CheckpointContents checkpoint={checkpoint} view={view} />
      </Block>
      <Block title={words.outside}>
        <ul className="list-disc space-y-1 pl-5">
          {leftOut.map(([name, note]) => (
            <li key={name}>
              {name} <span className="block text-sm text-muted">{note}</span>
            </li>
          ))}
        </ul>
      </Block>
      <Block title={words.backends}>
        {[words.heap, words.rocksDb, words.both].map((note) => (
          <p key={note} className="text-sm text-muted">
            {note}
          </p>
        ))}
      </Block>
    </Sheet>
  );
}
