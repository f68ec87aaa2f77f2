import { Info } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { describeNote, describeSetting, describeSummary } from '../../i18n/import/describe';
import { useMessages } from '../../i18n/react';
import type { CodeReport } from '../../import/code/findings';
import type { Imported } from '../../import/report';
import { Questions, Settings } from './choices';
import { PreviewTable } from './PreviewTable';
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

/** What the code gave, line by line, what could not be used, and what it left at a default. */
function CodeFindings({ code }: { code: CodeReport }): ReactElement {
  const words = useMessages('import');
  const defaults = code.defaults.map((setting) => describeSetting(setting, words).join(' '));
  return (
    <details open>
      <summary className="py-0.5 font-medium">{words.dialog.fromCode(code.recognised.length)}</summary>
      <div className="mt-1 space-y-2 text-sm">
        <ul className="gap-x-6 lg:columns-2">
          {code.recognised.map((setting, index) => {
            const [label, value] = describeSetting(setting, words);
            return (
              <li key={index} title={setting.text} className="flex break-inside-avoid gap-2 py-0.5">
                <span className="w-14 shrink-0 text-muted">{words.lineNumber(setting.line)}</span>
                <span className="min-w-0 wrap-anywhere">
                  {label} <strong className="font-semibold">{value}</strong>
                </span>
              </li>
            );
          })}
        </ul>
        {code.unread.map(({ line, text, reason }) => (
          <p key={line} className="rounded-lg bg-late-soft px-3 py-1.5">
            {words.atLine(line, words.unreadReasons[reason])}
            <code className="block truncate text-[13px]">{text}</code>
          </p>
        ))}
        {defaults.length > 0 && (
          <p className="text-muted">{words.labelled(words.dialog.leftAtDefault, words.list(defaults))}</p>
        )}
      </div>
    </details>
  );
}
