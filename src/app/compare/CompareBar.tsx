import { ArrowLeftRight, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../../i18n/react';
import type { Scenario } from '../../scenario/types';
import { editScenario } from '../edits/edit';
import { closeComparison, settingsOnly, useLab, useRun } from '../store/lab';
import { Button } from '../ui/Button';
import { Tabs } from '../ui/Tabs';

export type Showing = 'timelines' | 'results';

export interface CompareBarProps {
  /** Side B, once it has run. */
  other: Scenario | undefined;
  showing: Showing;
  onShow: (showing: Showing) => void;
}

export function CompareBar({
  other,
  showing,
  onShow,
  children,
}: CompareBarProps & { children: ReactNode }): ReactElement {
  const { compare: words } = useMessages('tune');
  const { scenario } = useRun();
  const canEdit = useLab((lab) => lab.mode === 'normal');

  function swap(): void {
    const { title, notes, stops, display } = scenario;
    if (other)
      void editScenario({ ...other, title, notes, stops, display }, { compare: settingsOnly(scenario) });
  }

  return (
    <div className="flex flex-wrap items-center gap-x-3 px-2 pb-1">
      <Tabs<Showing>
        label={words.views}
        tabs={(['timelines', 'results'] as const).map((id) => ({ id, label: words[id] }))}
        current={showing}
        onChange={onShow}
      />
      <div className="flex min-w-0 flex-1 items-center gap-1 max-sm:order-last max-sm:basis-full">
        {children}
      </div>
      {canEdit && (
        <div className="ml-auto flex">
          <Button look="quiet" icon={ArrowLeftRight} title={words.more} disabled={!other} onClick={swap}>
            {words.swap}
          </Button>
          <Button look="quiet" icon={X} label={words.close} onClick={closeComparison} />
        </div>
      )}
    </div>
  );
}
