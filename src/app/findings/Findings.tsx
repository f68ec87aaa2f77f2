import { Search } from 'lucide-react';
import { useDeferredValue, useState, type ReactElement } from 'react';
import type { FindingKind } from '../../analysis/findings/finding';
import { findingsOf } from '../../analysis/findings/findings';
import { useMessages } from '../../i18n/react';
import { useHidesFuture, useRun } from '../store/lab';
import { FindingItem } from './FindingItem';
import { Matches } from './Matches';

/** Below this many events, everything can be found by eye. */
const MANY_EVENTS = 20;

export function Findings(): ReactElement {
  const words = useMessages('findings');
  const { trace } = useRun();
  const [chosen, setChosen] = useState<FindingKind | 'none'>();
  const [typed, setTyped] = useState('');
  const canSearch = trace.job.events.length > MANY_EVENTS;
  const query = useDeferredValue(canSearch ? typed.trim() : '');
  if (useHidesFuture()) return <p className="px-4 py-2 text-muted">{words.hidden}</p>;

  const findings = findingsOf(trace);
  const open = chosen === 'none' ? undefined : (findings.find(({ kind }) => kind === chosen) ?? findings[0]);
  return (
    <>
      {canSearch && (
        <div className="relative mx-3 my-1">
          <Search aria-hidden size={16} className="absolute top-2.5 left-2.5 text-muted" />
          <input
            type="search"
            aria-label={words.lookup.label}
            placeholder={words.lookup.placeholder}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            className="field w-full pl-8"
          />
        </div>
      )}
      <div
        tabIndex={-1}
        className="min-h-0 flex-1 overflow-y-auto px-4 pb-3 text-[15px] tabular-nums outline-none"
      >
        {query !== '' ? (
          <Matches key={query} query={query} />
        ) : findings.length === 0 ? (
          <p className="py-2 text-muted">{words.none}</p>
        ) : (
          <ul className="divide-y divide-line">
            {findings.map((finding) => (
              <FindingItem
                key={finding.kind}
                finding={finding}
                isOpen={finding === open}
                onToggle={() => setChosen(finding === open ? 'none' : finding.kind)}
              />
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
