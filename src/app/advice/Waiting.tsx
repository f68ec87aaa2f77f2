import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { Button } from '../ui/Button';
import type { Pending } from '../workers/use-task';

/** Stands in for an answer that a worker has not given. */
export function Waiting({ pending }: { pending: Pending }): ReactElement {
  const words = useMessages('advice');
  return (
    <div className="flex flex-wrap items-center gap-x-3 text-[15px] text-muted">
      <span role="status">{words[pending.status]}</span>
      {pending.status === 'working' && (
        <progress aria-label={words.working} value={pending.fraction} className="w-24 accent-ink" />
      )}
      <Button
        look="quiet"
        className="underline"
        onClick={pending.status === 'working' ? pending.cancel : pending.retry}
      >
        {pending.status === 'working' ? words.cancel : words.retry}
      </Button>
    </div>
  );
}
