import { useState, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../../i18n/react';

interface FewProps<Item> {
  items: readonly Item[];
  /** How many are shown to begin with. */
  first: number;
  className?: string;
  children: (item: Item) => ReactNode;
}

const MORE = 100;

/** A list that shows its first few items, and more on request. */
export function Few<Item>({ items, first, className, children }: FewProps<Item>): ReactElement {
  const words = useMessages('advice');
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul className={className}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > shown && (
        <button
          type="button"
          onClick={() => setShown(shown + MORE)}
          className="min-h-7 text-sm text-muted underline hover:text-ink"
        >
          {words.showMore(items.length - shown)}
        </button>
      )}
    </>
  );
}
