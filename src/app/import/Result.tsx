import { Info } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { describeNote, describeSummary } from '../../i18n/import/describe';
import { useMessages } from '../../i18n/react';
import type { Imported } from '../../import/report';
import { CodeFindings } from './CodeFindings';
import { PreviewTable } from './PreviewTable';
import { Questions } from './Questions';
import { Settings } from './Settings';
import { SkippedLines } from './SkippedLines';

export function Result({ imported }: { imported: Imported }): ReactElement {
  const words = useMessages('import');
  const { scenario, reading, code, ambiguities, notes, skipped } = imported;
  const summary = useMemo(() => describeSummary(scenario, words), [scenario, words]);
  return (
    <>
      <div className="flex flex-wrap items-baseline gap-x-3">
        <p role="status" className="text-lg font-semibold">
          {summary}
        </p>
        {skipped.length > 0 && <p className="text-muted">{words.dialog.skipped(skipped.length)}</p>}
      </div>
      {!reading && !code && <p>{words.scenarioFile}</p>}
      {ambiguities.length > 0 && <Questions imported={imported} />}
      {reading && <Settings reading={reading} />}
      {reading && <PreviewTable scenario={scenario} reading={reading} />}
      {notes.length > 0 && (
        <ul className="space-y-1 text-sm">
          {notes.map((note, index) => (
            <li key={index} className="flex gap-2">
              <Info aria-hidden size={16} className="mt-0.5 shrink-0 text-muted" />
              {describeNote(note, words)}
            </li>
          ))}
        </ul>
      )}
      {code && <CodeFindings code={code} />}
      {skipped.length > 0 && <SkippedLines skipped={skipped} />}
    </>
  );
}
