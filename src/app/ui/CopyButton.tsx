import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ComponentProps, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { Button } from './Button';

/** A page served over plain HTTP, as on a classroom's own network, has no clipboard API. */
function copyBySelection(text: string, beside: HTMLElement): boolean {
  const area = document.createElement('textarea');
  area.value = text;
  beside.after(area);
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  beside.focus();
  return copied;
}

export function CopyButton({
  text,
  children,
  ...rest
}: { text: string } & ComponentProps<typeof Button>): ReactElement {
  const words = useMessages('common');
  const [outcome, setOutcome] = useState<'copied' | 'copyFailed'>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(button: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome(copyBySelection(text, button) ? 'copied' : 'copyFailed');
    }
  }

  return (
    <Button
      icon={outcome === 'copied' ? Check : Copy}
      onClick={(event) => void copy(event.currentTarget)}
      {...rest}
    >
      <span aria-live="polite">{outcome ? words[outcome] : (children ?? words.copy)}</span>
    </Button>
  );
}
