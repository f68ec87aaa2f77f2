import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { chooseView, useLab, VIEWS } from '../store/lab';
import { Tabs } from '../ui/Tabs';

export function ViewTabs(): ReactElement {
  const { views } = useMessages(shellCatalogue);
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
