import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';
import { saveScenarioFile } from '../saving/files';
import { useRun } from '../store/lab';
import { Button } from '../ui/Button';
import { Notice } from './Notice';

/** Why a link will not do, and the file in its place. */
export function FileOffer({ children }: { children: string }): ReactElement {
  const words = useMessages(shareCatalogue);
  const { scenario } = useRun();
  const save = (
    <Button icon={Download} onClick={() => saveScenarioFile(scenario)}>
      {words.saveFile}
    </Button>
  );
  return <Notice action={save}>{children}</Notice>;
}
