import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { lazyNamed } from '../ui/lazy';
import { Part } from '../ui/Part';
import { ConsoleInput } from './ConsoleInput';
import { choosePanel, useLab, useRun, type Panel } from '../store/lab';
import { Tabs } from '../ui/Tabs';
import { Console } from './Console';
import { FiringsTable } from './FiringsTable';
import { useFindingCount } from './use-finding-count';

const Findings = lazyNamed(() => import('../findings/Findings'), 'Findings');

export function OutputCard(): ReactElement {
  const { panels } = useMessages(shellCatalogue);
  const { trace } = useRun();
  const panel = useLab((lab) => lab.panel);
  const findings = useFindingCount();
  const Content = { console: Console, firings: FiringsTable, findings: Findings }[panel];
  const badge = findings > 0 && (
    <span className="rounded-full bg-late-soft px-1.5 text-[13px] text-late">{findings}</span>
  );
  return (
    <section className="card flex min-h-40 flex-1 flex-col overflow-hidden">
      <div className="px-2 pt-2 pb-1">
        <Tabs<Panel>
          label={panels.label}
          tabs={[
            { id: 'console', label: panels.console },
            { id: 'firings', label: panels.firings },
            {
              id: 'findings',
              label: (
                <>
                  {panels.findings}
                  {badge}
                </>
              ),
            },
          ]}
          current={panel}
          onChange={choosePanel}
        />
      </div>
      <div role="tabpanel" aria-label={panels[panel]} className="flex min-h-0 flex-1 flex-col">
        <Part key={panel} subject={trace}>
          <Content />
        </Part>
        <Part>{panel === 'console' && <ConsoleInput />}</Part>
      </div>
    </section>
  );
}
