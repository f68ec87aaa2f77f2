import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { useRun, type View } from '../store/lab';
import { useSize } from '../ui/use-size';
import { Part } from '../ui/Part';
import { SizedDiagram } from './SizedDiagram';
import { TABLE_SLOTS, VIEW_SLOTS } from './slots';

interface DiagramFrameProps {
  view: View;
  asTable?: boolean;
  /** The height to offer the diagram, where the frame grows with it instead of scrolling. */
  height?: number;
}

export function DiagramFrame({ view, asTable, height }: DiagramFrameProps): ReactElement {
  const words = useMessages(shellCatalogue);
  const { trace } = useRun();
  const [ref, size] = useSize();
  const Diagram = (asTable && TABLE_SLOTS[view]) || VIEW_SLOTS[view];
  return (
    <div
      ref={ref}
      role="tabpanel"
      aria-label={words.views[view]}
      tabIndex={0}
      style={{ minHeight: height }}
      className="relative min-h-0 min-w-0 flex-1 overflow-auto rounded-b-2xl -outline-offset-2 [&>svg]:block"
    >
      <Part key={view} subject={trace}>
        {size && (
          <SizedDiagram Diagram={Diagram} size={{ width: size.width, height: height ?? size.height }} />
        )}
      </Part>
    </div>
  );
}
