import { Table2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { useLab } from '../store/lab';
import { Button } from '../ui/Button';
import { DiagramFrame } from './DiagramFrame';
import { Recipe } from './Recipe';
import { TABLE_SLOTS } from './slots';
import { ViewTabs } from './ViewTabs';

export function DiagramCard({ height }: { height?: number }): ReactElement {
  const words = useMessages(shellCatalogue);
  const view = useLab((lab) => lab.view);
  const [asTable, setAsTable] = useState(false);
  return (
    <section className="card flex min-h-0 min-w-0 flex-col lg:flex-1">
      <div className="flex items-center gap-x-3 px-2 pt-1.5 max-lg:flex-wrap max-lg:gap-x-0">
        <div className="min-w-0 shrink-0 max-lg:flex-1">
          <ViewTabs />
        </div>
        <Recipe className="min-w-0 text-[15px] max-lg:order-last max-lg:w-full max-lg:px-2.5 max-lg:text-sm lg:flex-1 lg:truncate lg:text-right" />
        <Button
          look="quiet"
          icon={Table2}
          label={words.views.asTable}
          aria-pressed={asTable}
          onClick={() => setAsTable(!asTable)}
          className={`text-muted ${TABLE_SLOTS[view] ? '' : 'invisible'}`}
        />
      </div>
      <DiagramFrame view={view} asTable={asTable} height={height} />
    </section>
  );
}
