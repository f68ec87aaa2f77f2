import { ArrowLeft, Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { enterNormalMode } from '../store/lab';
import { Button } from '../ui/Button';
import { Choice } from '../ui/Choice';
import { PAPER_VIEWS, type PaperView } from './HandoutDiagram';

interface ToolbarProps {
  view: PaperView;
  withAnswers: boolean;
  onView: (view: PaperView) => void;
  onAnswers: (withAnswers: boolean) => void;
}

export function Toolbar({ view, withAnswers, onView, onAnswers }: ToolbarProps): ReactElement {
  const words = useMessages('handout');
  const { views } = useMessages('shell');
  return (
    <header className="mx-auto flex max-w-[210mm] flex-wrap items-center gap-x-4 gap-y-1 p-2 text-[15px] sm:px-0 print:hidden">
      <Button look="quiet" icon={ArrowLeft} onClick={enterNormalMode} className="mr-auto">
        {words.back}
      </Button>
      <select
        aria-label={words.diagram}
        value={view}
        onChange={({ target }) => onView(target.value as PaperView)}
        className="field"
      >
        {PAPER_VIEWS.map((id) => (
          <option key={id} value={id}>
            {views[id]}
          </option>
        ))}
      </select>
      <Choice type="checkbox" checked={withAnswers} onChange={({ target }) => onAnswers(target.checked)}>
        {words.withAnswers}
      </Choice>
      <Button look="primary" icon={Printer} onClick={() => print()}>
        {words.print}
      </Button>
    </header>
  );
}
