import type { ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { JobGraph } from '../../diagrams/job-graph/JobGraph';
import { Timeline } from '../../diagrams/timeline/Timeline';
import { TwoTimes } from '../../diagrams/two-times/TwoTimes';
import { useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';

export const PAPER_VIEWS = ['timeline', 'graph', 'two-times'] as const;
export type PaperView = (typeof PAPER_VIEWS)[number];

const DIAGRAMS = { timeline: Timeline, graph: JobGraph, 'two-times': TwoTimes };

/** A little wider than the page, to which it shrinks: paper is read from nearer than a screen. */
const SIZE = { width: 820, height: 400 };

/** The end of the run, or else its empty start to draw on. */
export function HandoutDiagram({
  view,
  withAnswers,
}: {
  view: PaperView;
  withAnswers: boolean;
}): ReactElement {
  const { trace } = useRun();
  const format = useTimeFormat();
  const Diagram = DIAGRAMS[view];
  return (
    <div className="rounded-xl border border-line py-1 [&>svg]:h-auto [&>svg]:max-h-[225mm] [&>svg]:w-full">
      <Diagram
        {...SIZE}
        trace={trace}
        format={format}
        step={withAnswers ? lastStep(trace) : 0}
        scale={1}
        hideFuture
        still
      />
    </div>
  );
}
