import type { ReactElement } from 'react';
import type { Caveat } from '../../codegen/caveats';
import { codeCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';

/** What the scenario says and the code cannot. One is simply said; several fold away. */
export function Caveats({ caveats }: { caveats: Caveat[] }): ReactElement | null {
  const words = useMessages(codeCatalogue);
  const look = 'mx-2 shrink-0 border-t border-line px-2.5 py-1.5 text-[15px] text-muted';
  if (caveats.length === 0) return null;
  if (caveats.length === 1) return <p className={look}>{words.caveats[caveats[0]!]}</p>;
  return (
    <details className={`max-h-1/2 overflow-auto ${look}`}>
      <summary className="min-h-6 font-medium hover:text-ink">{words.differences(caveats.length)}</summary>
      <ul className="mt-1 list-disc space-y-1 pl-5">
        {caveats.map((caveat) => (
          <li key={caveat}>{words.caveats[caveat]}</li>
        ))}
      </ul>
    </details>
  );
}
