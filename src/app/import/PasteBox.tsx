import { FileText, FolderOpen, X } from 'lucide-react';
import { useEffect, useRef, type ClipboardEvent, type ComponentProps, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { Button } from '../ui/Button';
import { resetChoices, takeFile, typeText, usePaste } from './paste';

/** A text area grows sluggish beyond this. */
const MOST_SHOWN = 100_000;

function sizeOf({ size }: File): string {
  return size < 2 ** 20 ? `${Math.ceil(size / 2 ** 10)} kB` : `${(size / 2 ** 20).toFixed(1)} MB`;
}

function takePaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const pasted = event.clipboardData.getData('text');
  const [file] = event.clipboardData.files;
  if (selectionEnd - selectionStart === value.length) resetChoices();
  if (pasted ? pasted.length + value.length <= MOST_SHOWN : !file) return;
  event.preventDefault();
  takeFile(pasted ? new File([value.slice(0, selectionStart), pasted, value.slice(selectionEnd)], '') : file);
}

export function PasteBox(): ReactElement {
  const { dialog } = useMessages('import');
  const { text, file } = usePaste();
  const picker = useRef<HTMLInputElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    // The dialog opens after this, and would put the focus on its close button.
    const frame = requestAnimationFrame(() => area.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [file]);

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {file ? (
        <div className="flex flex-1 items-center justify-center gap-3 rounded-lg bg-sunken p-4">
          <FileText aria-hidden size={28} className="shrink-0 text-muted" />
          <p className="min-w-0">
            <span className="block font-medium wrap-anywhere">{file.name || dialog.pastedText}</span>
            <span className="text-sm text-muted">{sizeOf(file)}</span>
          </p>
          <Button look="quiet" icon={X} label={dialog.remove} onClick={() => takeFile(undefined)} />
        </div>
      ) : (
        <NumberedText
          ref={area}
          aria-label={dialog.input}
          placeholder={dialog.placeholder}
          value={text}
          onChange={({ target }) => typeText(target.value)}
          onPaste={takePaste}
        />
      )}
      <div className="flex items-center gap-3 text-sm text-muted">
        <Button icon={FolderOpen} className="text-ink" onClick={() => picker.current?.click()}>
          {dialog.pickFile}
        </Button>
        <span className="max-md:hidden">{dialog.orDrop}</span>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) takeFile(target.files[0]);
            target.value = '';
          }}
        />
      </div>
    </div>
  );
}

/** A text area with line numbers, since the preview speaks of lines. */
function NumberedText({ value, ...rest }: ComponentProps<'textarea'> & { value: string }): ReactElement {
  const gutter = useRef<HTMLPreElement>(null);
  const numbers = value.split('\n').map((_, index) => index + 1);
  return (
    <div className="relative flex min-h-40 flex-1 font-mono text-[13px] leading-5">
      <textarea
        value={value}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
        className="field min-w-0 flex-1 resize-none py-2 pl-12 text-[13px] -outline-offset-1"
        {...rest}
      />
      <pre
        ref={gutter}
        aria-hidden
        className="pointer-events-none absolute inset-y-0.5 left-0.5 w-10 overflow-hidden rounded-l-md bg-sunken pt-[7px] pr-1 text-right text-muted"
      >
        {`${numbers.join('\n')}\n\n`}
      </pre>
    </div>
  );
}
