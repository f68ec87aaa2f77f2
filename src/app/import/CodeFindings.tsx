import type { ReactElement } from 'react';
import { describeSetting } from '../../i18n/import/describe';
import { useMessages } from '../../i18n/react';
import type { CodeReport } from '../../import/code/findings';

/** What the code gave, line by line, what could not be used, and what it left at a default. */
export function CodeFindings({ code }: { code: CodeReport }): ReactElement {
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
