import type { ReactElement } from 'react';
import { OutputCard } from '../console/OutputCard';
import { useLab, useRun } from '../store/lab';
import { Part } from '../ui/Part';
import { Guide } from '../course/Guide';
import { Editor, Inspector } from './slots';

/** The guide and the console, or the inspector or the editor in their place. */
export function SideColumn(): ReactElement {
  const { trace } = useRun();
  const editing = useLab((lab) => lab.editing);
  const isInspecting = useLab((lab) => lab.selection !== undefined);
  const width = editing ? 'w-[420px]' : 'w-[340px] 2xl:w-[420px]';
  const cover = 'flex min-h-0 flex-1 flex-col *:min-h-0 *:flex-1';
  return (
    <aside className={`flex min-h-0 shrink-0 flex-col gap-3 ${width}`}>
      {/* Hidden and not removed, so that the guide's stops and the editor's draft stay as they are. */}
      <div hidden={editing || isInspecting} className="flex min-h-0 flex-1 flex-col gap-3">
        <Part subject={trace}>
          <Guide />
        </Part>
        {!editing && <OutputCard />}
      </div>
      {editing && (
        <div hidden={isInspecting} className={cover}>
          <Part>
            <Editor />
          </Part>
        </div>
      )}
      {isInspecting && (
        <div className={cover}>
          <Part subject={trace}>
            <Inspector />
          </Part>
        </div>
      )}
    </aside>
  );
}
