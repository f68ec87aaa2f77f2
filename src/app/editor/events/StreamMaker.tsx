import { ArrowLeft } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { useMessages } from '../../../i18n/react';
import {
  isInRange,
  RECIPE_RANGES,
  USUAL_RECIPE,
  withStream,
  type StreamRecipe,
} from '../../../scenario/stream';
import type { Scenario } from '../../../scenario';
import { changeScenario } from '../../edits/edit';
import { useSession } from '../../edits/session';
import { Button } from '../../ui/Button';
import { DURATION, NUMBER, WHOLE, type Notation } from '../fields/notations';
import { TextSetting } from '../fields/settings';

/** The settings outlast the form, so that a stream can be made again with one of them changed. */
const useRecipe = create<StreamRecipe>(() => USUAL_RECIPE);

export function StreamMaker({ scenario, onBack }: { scenario: Scenario; onBack: () => void }): ReactElement {
  const { stream: words } = useMessages('editor');
  const [partitions, setPartitions] = useState(scenario.sources[0].partitions ?? 1);
  const recipe = { ...useRecipe(), partitions };
  const epoch = useSession((session) => session.epoch);
  // An undo brings other events back, and those are not to be replaced unasked.
  const [madeIn, setMadeIn] = useState<number>();
  const isLive = madeIn === epoch;

  function make(wanted: StreamRecipe, gesture?: string): void {
    if (!isInRange(wanted)) return;
    setMadeIn(epoch);
    void changeScenario((draft) => withStream(draft, wanted), { gesture });
  }

  function setting(name: keyof StreamRecipe, notation: Notation<number>, hint?: string): ReactElement {
    const [least, most] = RECIPE_RANGES[name];
    const value = recipe[name];
    const change = (next: number | undefined): void => {
      if (name === 'partitions') setPartitions(next ?? partitions);
      else useRecipe.setState({ [name]: next });
      if (isLive) make({ ...recipe, [name]: next }, `stream ${name}`);
    };
    const fault = isInRange({ [name]: value })
      ? undefined
      : words.between(notation.write(least), notation.write(most));
    const isOptional = name === 'silentAfter';
    return (
      <TextSetting
        path={['stream', name]}
        value={value}
        onChange={change}
        label={words[name]}
        hint={hint}
        notation={notation}
        fault={fault}
        required={!isOptional}
        unset={isOptional ? words.never : undefined}
      />
    );
  }

  return (
    <div className="flex min-h-full flex-col">
      <div className="-ml-2 flex items-center gap-1">
        <Button look="quiet" icon={ArrowLeft} label={words.back} onClick={onBack} autoFocus />
        <h3 className="text-base font-semibold">{words.title}</h3>
      </div>
      {setting('count', WHOLE)}
      {setting('rate', NUMBER)}
      {setting('keys', WHOLE)}
      {setting('disorder', DURATION, words.disorderHint)}
      {setting('stragglers', NUMBER, words.stragglersHint)}
      {recipe.stragglers !== 0 && setting('stragglerDelay', DURATION)}
      {setting('partitions', WHOLE)}
      {partitions > 1 && setting('skew', DURATION, words.skewHint)}
      {partitions > 1 && setting('silentAfter', DURATION, words.silentHint)}
      {setting('seed', WHOLE, words.seedHint)}
      <div className="sticky -bottom-3 mt-auto -mb-3 grid bg-surface py-2">
        <p role="status" className="text-sm text-muted">
          {isLive && words.live}
        </p>
        {!isLive && (
          <Button look="primary" disabled={!isInRange(recipe)} onClick={() => make(recipe)}>
            {words.make(scenario.events.length)}
          </Button>
        )}
      </div>
    </div>
  );
}
