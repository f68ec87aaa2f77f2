import { Ellipsis } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { openDialog } from '../store/lab';
import { Button } from '../ui/Button';

const DIALOGS = ['import', 'library', 'glossary', 'settings', 'help'] as const;

/** A popover of the browser's own, which closes on Escape and on a click outside. */
export function MoreMenu(): ReactElement {
  const words = useMessages('shell');
  const id = useId();
  return (
    <>
      <Button look="quiet" icon={Ellipsis} label={words.more} popoverTarget={id} />
      <div
        id={id}
        popover="auto"
        className="card fixed inset-auto top-12 right-3 m-0 min-w-52 flex-col p-1.5 text-ink shadow-xl open:flex"
      >
        {DIALOGS.map((dialog) => (
          <Button
            key={dialog}
            look="quiet"
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={() => openDialog(dialog)}
            className="justify-start"
          >
            {words.menu[dialog]}
          </Button>
        ))}
        {import.meta.env.MODE === 'production' && (
          <a
            href="watermark-lab.html"
            download
            className="flex min-h-9 items-center rounded-lg px-3 text-[15px] font-medium hover:bg-sunken"
          >
            {words.menu.offline}
          </a>
        )}
      </div>
    </>
  );
}
