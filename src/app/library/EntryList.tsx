import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { Button } from '../ui/Button';
import { EntryRow, type EntryActions } from './EntryRow';
import type { Entry } from '../saving/database';

const FIRST_SHOWN = 20;

interface EntryListProps {
  title: string;
  entries: Entry[];
  actions: EntryActions;
}

export function EntryList({ title, entries, actions }: EntryListProps): ReactElement | null {
  const words = useMessages('library');
  const [most, setMost] = useState(FIRST_SHOWN);
  if (entries.length === 0) return null;
  return (
    <section className="mt-3">
      <h3 className="text-sm font-semibold text-muted">{title}</h3>
      <ul aria-label={title}>
        {entries.slice(0, most).map((entry) => (
          <EntryRow key={entry.id} entry={entry} actions={actions} />
        ))}
      </ul>
      {entries.length > most && (
        <Button onClick={() => setMost(Infinity)}>{words.showAll(entries.length)}</Button>
      )}
    </section>
  );
}
