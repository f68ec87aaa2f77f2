import { useId, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { useLab } from '../store/lab';
import { Choice } from '../ui/Choice';
import { CopyButton } from '../ui/CopyButton';

export interface LinkChoices {
  atStep: boolean;
  language?: string;
}

interface LinkFieldProps {
  link: string;
  choices: LinkChoices;
  onChoose: (choices: LinkChoices) => void;
}

export function LinkField({ link, choices, onChoose }: LinkFieldProps): ReactElement {
  const words = useMessages('share');
  const language = useLab((lab) => lab.language);
  const hasBegun = useLab((lab) => lab.step > 0);
  const group = useId();
  return (
    <div className="space-y-2">
      <div className="flex gap-2">
        <input
          readOnly
          aria-label={words.link}
          value={link}
          onFocus={({ target }) => target.select()}
          className="field min-w-0 flex-1 truncate font-mono text-sm"
        />
        <CopyButton look="primary" text={link} className="min-w-32">
          {words.copyLink}
        </CopyButton>
      </div>
      <div className="flex flex-wrap justify-between gap-x-6">
        <div role="radiogroup" aria-label={words.opensAt} className="flex flex-wrap gap-x-5">
          {[false, true].map((atStep) => (
            <Choice
              key={String(atStep)}
              type="radio"
              name={group}
              checked={choices.atStep === atStep}
              disabled={atStep && !hasBegun}
              onChange={() => onChoose({ ...choices, atStep })}
            >
              {atStep ? words.atStep : words.fromStart}
            </Choice>
          ))}
        </div>
        <Choice
          type="checkbox"
          checked={choices.language !== undefined}
          onChange={({ target }) => onChoose({ ...choices, language: target.checked ? language : undefined })}
        >
          {words.fixLanguage}
        </Choice>
      </div>
    </div>
  );
}
