import { FolderOpen } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { closeDialog, useLab } from '../store/lab';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { EntryList } from './EntryList';
import { KeepForm } from './KeepForm';
import { useLibrary } from './use-library';

export function LibraryDialog(): ReactElement {
  const words = useMessages('library');
  const library = useLibrary();
  const { entries, messages } = library;
  const hasScenario = useLab((lab) => lab.page === 'lab' && lab.run !== undefined);
  const picker = useRef<HTMLInputElement>(null);
  const kept = entries?.filter((entry) => entry.kept) ?? [];

  const footer = (
    <>
      <div role="status" className="grid max-h-40 w-full gap-1 overflow-y-auto">
        {messages.toReversed().map(({ text, isError, offer }, index) => (
          <div
            key={messages.length - index}
            className={`flex flex-wrap items-center justify-end gap-2 rounded-xl py-1.5 pr-1.5 pl-3 text-[15px] ${isError ? 'bg-dropped-soft' : 'bg-sunken'}`}
          >
            <p className="grow basis-48 wrap-anywhere">{text}</p>
            {offer && (
              <Button autoFocus onClick={offer.accept}>
                {offer.label}
              </Button>
            )}
          </div>
        ))}
      </div>
      <p className="grow basis-0 text-sm text-muted">{words.whereKept}</p>
      <Button icon={FolderOpen} onClick={() => picker.current?.click()}>
        {words.openFile}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) library.openPicked(file);
          target.value = '';
        }}
      />
    </>
  );

  return (
    <Dialog title={words.title} onClose={closeDialog} footer={footer}>
      {hasScenario && <KeepForm kept={kept} onKeep={library.keep} />}
      {entries?.length === 0 && <p className="py-4 text-[15px] text-muted">{words.empty}</p>}
      <EntryList title={words.kept} entries={kept} actions={library} />
      <EntryList
        title={words.recent}
        entries={entries?.filter((entry) => !entry.kept) ?? []}
        actions={library}
      />
    </Dialog>
  );
}
