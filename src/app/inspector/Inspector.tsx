import { useEffect, useRef, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { useLab, useRun } from '../store/lab';
import { CheckpointDetails } from './CheckpointDetails';
import { NodeDetails } from './NodeDetails';
import { RecordDetails } from './RecordDetails';
import { WindowDetails } from './WindowDetails';

const DETAILS = {
  record: RecordDetails,
  window: WindowDetails,
  node: NodeDetails,
  checkpoint: CheckpointDetails,
};

/** Answers "why?" about what is selected, at the cursor's step. */
export function Inspector(): ReactElement | null {
  const words = useMessages('inspector');
  const { trace } = useRun();
  const selection = useLab((lab) => lab.selection);
  const step = useLab((lab) => lab.step);
  const frame = useRef<HTMLElement>(null);
  useEffect(() => {
    // What was pressed may have gone with the panel that the inspector covers. A diagram keeps its focus.
    const { activeElement, body } = document;
    if (activeElement === body || !activeElement?.checkVisibility())
      frame.current?.focus({ preventScroll: true });
  }, [selection]);

  if (!selection || !trace[`${selection.kind}s`][selection.id]) return null;
  const Details = DETAILS[selection.kind];
  return (
    <section
      ref={frame}
      aria-label={words.name}
      tabIndex={-1}
      className="card flex flex-col overflow-hidden text-[15px] tabular-nums outline-none"
    >
      <Details key={`${selection.kind} ${selection.id}`} id={selection.id} step={step} />
    </section>
  );
}
