import type { ReactElement } from 'react';
import type { DiagramProps } from '../../diagrams/diagram';
import { Timeline } from '../../diagrams/timeline/Timeline';
import { useMessages } from '../../i18n/react';
import { describeStep } from '../../i18n/steps/describe';
import { useSentenceContext } from '../advice/use-sentence-context';
import { useSize } from '../ui/use-size';

/** One side's sentence and timeline. `acts` is false at a moment when only the other side does something. */
export function SideRun({ acts, ...diagram }: DiagramProps & { acts: boolean }): ReactElement {
  const { compare: words } = useMessages('tune');
  const context = { ...useSentenceContext(), trace: diagram.trace };
  const [frame, size] = useSize();
  const text = acts ? describeStep(context, diagram.step).text : words.rests;
  return (
    <div ref={frame} className="min-w-0">
      <p
        data-testid="side-sentence"
        title={text}
        className={`mx-3 mt-1 line-clamp-2 h-[2.6em] leading-[1.3] ${acts ? '' : 'text-muted'}`}
      >
        {text}
      </p>
      {size && <Timeline {...diagram} width={size.width} />}
    </div>
  );
}
