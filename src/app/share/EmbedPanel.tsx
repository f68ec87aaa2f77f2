import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { CopyButton } from '../ui/CopyButton';

function attribute(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('"', '&quot;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export function EmbedPanel({ link, title }: { link: string; title: string }): ReactElement {
  const words = useMessages('share').embed;
  const snippet = `<iframe src="${attribute(link)}" title="${attribute(title)}" width="100%" height="600" style="border: 0" loading="lazy"></iframe>`;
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
