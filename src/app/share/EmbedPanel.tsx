import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { CopyButton } from '../ui/CopyButton';

export function EmbedPanel({ snippet }: { snippet: string }): ReactElement {
  const words = useMessages('share').embed;
  return (
    <div className="space-y-3">
      <p className="text-muted">{words.hint}</p>
      <textarea
        readOnly
        rows={4}
        aria-label={words.label}
        value={snippet}
        onFocus={({ target }) => target.select()}
        className="field block w-full resize-none font-mono text-sm break-all"
      />
      <CopyButton text={snippet}>{words.copy}</CopyButton>
    </div>
  );
}
