import { Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import type { Problem, Scenario } from '../../scenario';
import { adoptScenario } from '../edits/edit';
import { closeDialog, getLab, useLab } from '../store/lab';
import { cancelRun } from '../store/open';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Introduction } from './Introduction';
import { usePaste } from './paste';
import { PasteBox } from './PasteBox';
import { Refusal } from './Refusal';
import { Result } from './Result';
import { useImport } from './use-import';

/** Nobody steps through more than this, so the run opens at its end, where the whole picture is. */
const MOST_EVENTS_TO_PLAY = 1000;

export function ImportDialog(): ReactElement {
  const { dialog } = useMessages('import');
  // Fetched now, so that a refusal does not suspend the open dialog.
  useMessages('problems');
  const hasFile = usePaste().file !== undefined;
  const running = useLab((lab) => lab.progress);
  const { outcome, pending } = useImport();
  const reading = pending?.status === 'working' ? pending : undefined;
  const fraction = reading?.fraction;
  const [refused, setRefused] = useState<{ scenario: Scenario; problems: readonly Problem[] }>();
  const scenario = outcome?.imported?.scenario;
  const progress = running ?? (hasFile ? fraction : undefined);

  async function open(wanted: Scenario): Promise<void> {
    const isDump = wanted.events.length > MOST_EVENTS_TO_PLAY;
    const problems = await adoptScenario(wanted, isDump ? { step: Infinity } : {});
    if (problems.length > 0) setRefused({ scenario: wanted, problems });
    else if (getLab().run?.scenario === wanted) closeDialog();
  }

  const footer = (
    <>
      {progress !== undefined && (
        <div className="flex flex-1 items-center gap-3">
          <progress
            aria-label={dialog.reading}
            value={progress}
            className="h-2 w-full max-w-64 min-w-12 accent-ink"
          />
          <Button onClick={running === undefined ? reading?.cancel : cancelRun}>{dialog.cancel}</Button>
        </div>
      )}
      <Button
        look="primary"
        icon={Play}
        disabled={!scenario || fraction !== undefined || running !== undefined}
        onClick={scenario && (() => void open(scenario))}
      >
        {dialog.open}
      </Button>
    </>
  );

  return (
    <Dialog wide title={dialog.title} onClose={closeDialog} footer={footer}>
      <div className="grid gap-x-6 gap-y-4 text-[15px] md:h-[min(36rem,100dvh-12rem)] md:grid-cols-[9fr_11fr]">
        <PasteBox />
        <div
          aria-busy={fraction !== undefined}
          className="min-w-0 space-y-3 md:-m-1 md:overflow-y-auto md:p-1"
        >
          {refused && refused.scenario === scenario && (
            <Refusal fault={{ code: 'invalid-scenario', problems: refused.problems }} />
          )}
          {pending?.status === 'cancelled' ? (
            <>
              <p role="status">{dialog.cancelled}</p>
              <Button onClick={pending.retry}>{dialog.readAgain}</Button>
            </>
          ) : outcome?.imported ? (
            <Result imported={outcome.imported} />
          ) : outcome ? (
            <Refusal fault={outcome.fault} />
          ) : fraction === undefined ? (
            <Introduction />
          ) : (
            <p className="text-muted">{dialog.reading}</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
