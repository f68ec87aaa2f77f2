import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';
import { Button } from '../ui/Button';
import { BaseForm } from './BaseForm';
import { Notice } from './Notice';
import type { Base } from './use-base';

/** Says when others cannot open this page's address, and lets a public one stand in for it. */
export function BaseNotice({ base }: { base: Base }): ReactElement | null {
  const words = useMessages(shareCatalogue);
  const [phase, setPhase] = useState<'unopened' | 'editing' | 'done'>('unopened');
  const { reach, chosen, isKept } = base;

  function finish(address: string | undefined): void {
    base.choose(address);
    setPhase('done');
  }
  if (phase === 'editing') return <BaseForm chosen={chosen} onDone={finish} />;

  const text = chosen ? words.base.inUse(chosen) : reach !== 'public' && words.reach[reach];
  if (!text) return null;
  const edit = (
    <Button autoFocus={phase === 'done'} onClick={() => setPhase('editing')}>
      {chosen ? words.base.change : words.base.set}
    </Button>
  );
  return (
    <Notice isWarning={!chosen} action={edit}>
      {text}
      {chosen && !isKept && <span className="block">{words.base.notKept}</span>}
    </Notice>
  );
}
