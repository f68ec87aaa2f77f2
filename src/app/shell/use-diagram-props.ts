import type { DiagramProps } from '../../diagrams/diagram';
import { addRecord, moveRecord, removeRecord } from '../edits/record-edits';
import { guideState, pointAt, select, useLab, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import type { Size } from '../ui/use-size';

/** The size at which a diagram's type is at its normal size. */
const USUAL = { width: 980, height: 500 };
const PRESENTED_WIDTH = 720;

function scaleFor({ width, height }: Size, isPresenting: boolean): number {
  // A presentation would rather have a narrow picture than small type.
  const room = Math.min(width / (isPresenting ? PRESENTED_WIDTH : USUAL.width), height / USUAL.height);
  const scale = isPresenting ? Math.min(room * 1.1, 1.9) : Math.min(room, 1.4);
  return Math.max(1, Math.floor(scale * 20) / 20);
}

/** The store, as a diagram of this size wants it. */
export function useDiagramProps(size: Size): DiagramProps {
  const { trace } = useRun();
  const mode = useLab((lab) => lab.mode);
  const guessing = useLab((lab) => guideState(lab).guessing);
  const editing = useLab((lab) => lab.editing);
  return {
    ...size,
    trace,
    step: useLab((lab) => lab.step),
    format: useTimeFormat(),
    scale: scaleFor(size, mode === 'present'),
    hideFuture: guessing || mode === 'present',
    still: useLab((lab) => lab.editedAt === lab.step),
    spotlight: useLab((lab) => guideState(lab).spotlight),
    focus: useLab((lab) => lab.focus),
    selection: useLab((lab) => lab.selection),
    onFocus: pointAt,
    ...(mode === 'normal' && { onSelect: select, onMoveRecord: moveRecord }),
    ...(mode === 'normal' && editing && { onAddRecord: addRecord, onRemoveRecord: removeRecord }),
  };
}
