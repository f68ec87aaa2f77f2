import type { ReactElement } from 'react';
import { importCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { Button } from '../ui/Button';
import { EXAMPLE } from './example';
import { takeText } from './paste';

export function Introduction(): ReactElement {
  const { dialog } = useMessages(importCatalogue);
  return (
    <div className="space-y-4">
      <p className="text-lg">{dialog.intro}</p>
      <dl className="space-y-3">
        {dialog.forms.map(([name, forms]) => (
          <div key={name}>
            <dt className="font-semibold">{name}</dt>
            <dd className="text-muted">{forms}</dd>
          </div>
        ))}
      </dl>
      <Button onClick={() => takeText(EXAMPLE)}>{dialog.tryExample}</Button>
    </div>
  );
}
