import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../../i18n/react';
import { saveScenarioFile } from '../saving/files';
import { useRun } from '../store/lab';
import { Button } from '../ui/Button';

interface NoticeProps {
  isWarning?: boolean;
  action: ReactNode;
  children: ReactNode;
}

/** Something to know before sharing, and what to do about it. */
export function Notice({ isWarning = true, action, children }: NoticeProps): ReactElement {
  return (
    <div
      className={`flex flex-wrap items-center gap-x-4 gap-y-2 rounded-xl px-3 py-2 ${isWarning ? 'bg-late-soft' : 'bg-sunken'}`}
    >
      <p className="min-w-56 flex-1 wrap-anywhere">{children}</p>
      {action}
    </div>
  );
}

/** Why a link will not do, and the file in its place. */
export function FileOffer({ children }: { children: string }): ReactElement {
  const words = useMessages('share');
  const { scenario } = useRun();
  const save = (
    <Button icon={Download} onClick={() => saveScenarioFile(scenario)}>
      {words.saveFile}
    </Button>
  );
  return <Notice action={save}>{children}</Notice>;
}
