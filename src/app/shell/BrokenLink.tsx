import { Link2Off } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeProblem } from '../../i18n/problems/describe';
import { useMessages } from '../../i18n/react';
import { openDialog, openGallery, useLab } from '../store/lab';
import { Button } from '../ui/Button';

export function BrokenLink(): ReactElement | null {
  const words = useMessages('shell');
  const messages = useMessages('problems');
  const error = useLab((lab) => lab.linkError);
  if (!error) return null;
  const { fault, problems } = error;
  const { title, body } = messages.links[fault];
  return (
    <main className="flex-1 overflow-auto p-4">
      <div className="card mx-auto mt-[10vh] max-w-xl space-y-4 p-8">
        <Link2Off aria-hidden size={32} className="text-muted" />
        <h1 className="text-2xl font-semibold">{title}</h1>
        <p className="text-lg text-muted">{body}</p>
        {problems.length > 0 && (
          <ul className="space-y-1 rounded-lg bg-dropped-soft p-3 font-mono text-sm wrap-anywhere">
            {problems.map((problem, index) => (
              <li key={index}>{describeProblem(problem, messages)}</li>
            ))}
          </ul>
        )}
        <div className="flex flex-wrap gap-2">
          <Button look="primary" onClick={openGallery}>
            {words.brokenLink.toLessons}
          </Button>
          <Button onClick={() => openDialog('import')}>{words.brokenLink.openFile}</Button>
        </div>
      </div>
    </main>
  );
}
