import type { ReactElement } from 'react';
import { describeFault } from '../../i18n/import/describe';
import { useMessages } from '../../i18n/react';
import type { ImportFault } from '../../import/fault';
import { Button } from '../ui/Button';
import { choose, resetChoices, usePaste } from './paste';

/** Why there is no scenario. If a choice may be the cause, it can be taken back. */
export function Refusal({ fault }: { fault: ImportFault | undefined }): ReactElement {
  const words = useMessages('import');
  const problems = useMessages('problems');
  const hasChoices = Object.keys(usePaste().options).length > 0;
  const [cause, ...details] = fault ? describeFault(fault, words, problems) : [words.dialog.failed];
  return (
    <div role="alert" className="space-y-2 rounded-xl bg-dropped-soft px-4 py-3 wrap-anywhere">
      <p className="font-medium first-letter:uppercase">{cause}</p>
      {details.map((detail, index) => (
        <p key={index} className="text-sm">
          {detail}
        </p>
      ))}
      {fault?.code === 'no-time-column' && (
        <div className="flex flex-wrap gap-2">
          {fault.columns.map((time, index) => (
            <Button key={index} onClick={() => choose({ time })}>
              {time}
            </Button>
          ))}
        </div>
      )}
      {hasChoices && <Button onClick={resetChoices}>{words.dialog.resetChoices}</Button>}
    </div>
  );
}
