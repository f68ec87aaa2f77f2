import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { Button } from '../ui/Button';

export function FaultMessage({ onRetry }: { onRetry: () => void }): ReactElement {
  const words = useMessages(shellCatalogue);
  return (
    <div role="alert" className="flex flex-col items-center gap-3 p-6 text-center text-muted">
      {words.fault}
      <Button onClick={onRetry}>{words.tryAgain}</Button>
    </div>
  );
}
