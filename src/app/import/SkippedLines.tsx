import { useMemo, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { WORRYING_REASONS, type Skipped } from '../../import/report';
import { VirtualList } from '../ui/VirtualList';

const ROW_HEIGHT = 44;
/** Browsers cannot make an element much taller than this many rows. */
const MOST_ROWS = 350_000;

/** Every line that is not an event, with the reason. It opens by itself if one may be a lost event. */
export function SkippedLines({ skipped }: { skipped: Skipped[] }): ReactElement {
  const words = useMessages('import');
  const isWorrying = useMemo(
    () => skipped.some(({ reason }) => WORRYING_REASONS.includes(reason)),
    [skipped],
  );
  const shown = useMemo(() => skipped.slice(0, MOST_ROWS), [skipped]);
  const title = words.dialog.skipped(skipped.length);
  return (
    <details open={isWorrying}>
      <summary className="py-0.5 font-medium">{title}</summary>
      <VirtualList
        items={shown}
        rowHeight={ROW_HEIGHT}
        role="group"
        aria-label={title}
        tabIndex={0}
        className="mt-1 max-h-48 overflow-auto rounded-lg bg-sunken -outline-offset-2"
      >
        {(rows) => (
          <ul className="relative" style={{ height: shown.length * ROW_HEIGHT }}>
            {rows.map(({ index, item: { line, reason, text } }) => (
              <li
                key={index}
                className="absolute inset-x-3 py-0.5 text-[13px] leading-5"
                style={{ top: index * ROW_HEIGHT }}
              >
                <span
                  className={`block truncate ${WORRYING_REASONS.includes(reason) ? 'font-medium' : 'text-muted'}`}
                >
                  {words.atLine(line, words.skipReasons[reason])}
                </span>
                <code className="block truncate">{text}</code>
              </li>
            ))}
          </ul>
        )}
      </VirtualList>
    </details>
  );
}
