import { ChevronDown, Crosshair, Info, SlidersHorizontal, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding, FindingKind } from '../../analysis/findings/finding';
import { describeFinding } from '../../i18n/findings/describe';
import { useMessages } from '../../i18n/react';
import { Fixes } from '../advice/Fixes';
import { RecordChips } from '../advice/RecordChips';
import { useSentenceContext } from '../advice/use-sentence-context';
import { chooseView, inspect, useLab } from '../store/lab';
import { Button } from '../ui/Button';

/** Worth knowing, though the job does nothing wrong. */
const NOTES: FindingKind[] = ['last-window', 'one-tick', 'repeated-results', 'merged-sessions', 'two-phase'];
const TUNABLE: FindingKind[] = ['dropped', 'partly-late', 'fast-key'];

interface FindingItemProps {
  finding: Finding;
  isOpen: boolean;
  onToggle: () => void;
}

export function FindingItem({ finding, isOpen, onToggle }: FindingItemProps): ReactElement {
  const words = useMessages('findings');
  const { title, symptom, cause, fix } = describeFinding(useSentenceContext(), finding, words);
  const canEdit = useLab((lab) => lab.mode === 'normal');
  const { kind, entity, step, records = [] } = finding;
  const Icon = NOTES.includes(kind) ? Info : TriangleAlert;
  return (
    <li data-finding={kind}>
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={onToggle}
        className="flex w-full items-start gap-2 py-2 text-left font-semibold"
      >
        <Icon
          aria-hidden
          size={18}
          className={`mt-0.5 shrink-0 ${Icon === Info ? 'text-muted' : 'text-late'}`}
        />
        <span className="flex-1">{title}</span>
        <ChevronDown
          aria-hidden
          size={18}
          className={`mt-0.5 shrink-0 text-muted ${isOpen ? 'rotate-180' : ''}`}
        />
      </button>
      {isOpen && (
        <div className="space-y-2 pb-3 wrap-anywhere">
          <p>{symptom}</p>
          {records.length > 1 && <RecordChips records={records} jumps />}
          <p>
            <span className="font-medium text-muted">{words.cause}</span> {cause}
          </p>
          <p>
            <span className="font-medium text-muted">{words.fix}</span> {fix}
          </p>
          {canEdit && <Fixes finding={finding} />}
          <div className="-ml-2 flex flex-wrap">
            <Button look="quiet" icon={Crosshair} onClick={() => inspect(entity, step)}>
              {words.show}
            </Button>
            {canEdit && TUNABLE.includes(kind) && (
              <Button look="quiet" icon={SlidersHorizontal} onClick={() => chooseView('tune')}>
                {words.tune}
              </Button>
            )}
          </div>
        </div>
      )}
    </li>
  );
}
