import { Table2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { chooseView, useLab, VIEWS } from '../store/lab';
import { Button } from '../ui/Button';
import { Tabs } from '../ui/Tabs';
import { DiagramFrame } from './DiagramFrame';
import { Recipe } from './labels';
import { hasTables } from './views';

export function ViewTabs(): ReactElement {
  const { views } = useMessages('shell');
  const view = useLab((lab) => lab.view);
  const canCompare = useLab((lab) => lab.compare !== undefined);
  const canTune = useLab((lab) => lab.mode === 'normal');
  const shown = VIEWS.filter(
    (id) => id === view || (id === 'compare' ? canCompare : id !== 'tune' || canTune),
  );
  return (
    <Tabs
      label={views.label}
      tabs={shown.map((id) => ({ id, label: views[id] }))}
      current={view}
      onChange={chooseView}
    />
  );
}

export function DiagramCard({ height }: { height?: number }): ReactElement {
  const words = useMessages('shell');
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
          className={`text-muted ${hasTables(view) ? '' : 'invisible'}`}
        />
      </div>
      <DiagramFrame view={view} asTable={asTable} height={height} />
    </section>
  );
}
