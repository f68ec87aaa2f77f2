import type { ReactElement } from 'react';
import { choiceName } from '../../i18n/import/describe';
import { useMessages } from '../../i18n/react';
import type { Imported } from '../../import/report';
import { choose, usePaste } from './paste';

/** Where the input can be read in more than one way, with the way that was taken. */
export function Questions({ imported }: { imported: Imported }): ReactElement {
  const words = useMessages('import');
  const { options } = usePaste();
  return (
    <div className="space-y-2 rounded-xl bg-late-soft px-3 py-2.5">
      {imported.ambiguities.map(({ option, chosen, choices, example }) => (
        <fieldset key={option} className="min-w-0">
          <legend className="font-medium wrap-anywhere">{words.questions[option](example)}</legend>
          <div className="flex flex-wrap gap-x-5">
            {choices.map((choice) => (
              <label key={choice} className="flex min-h-7 cursor-pointer items-center gap-1.5 wrap-anywhere">
                <input
                  type="radio"
                  name={option}
                  checked={choice === (options[option] ?? chosen)}
                  onChange={() => choose({ [option]: choice })}
                  className="size-4 shrink-0 accent-ink"
                />
                {choiceName(option, choice, imported.reading?.columns ?? [], words)}
              </label>
            ))}
          </div>
        </fieldset>
      ))}
    </div>
  );
}
