import { useMemo } from 'react';
import { operatorOf, type JobNode, type Trace } from '../../engine/trace';
import type { CommonMessages } from '../../i18n/common/en';
import type { JobGraphMessages } from '../../i18n/job-graph/en';
import { nodeName } from '../../i18n/node-name';
import { useMessages } from '../../i18n/react';
import type { TimeFormat } from '../../i18n/time-format';

/** All that it takes to write a label of the graph. */
export interface Wording {
  format: TimeFormat;
  words: JobGraphMessages;
  common: CommonMessages;
}

export function useWording(format: TimeFormat): Wording {
  const words = useMessages('jobGraph');
  const common = useMessages('common');
  return useMemo(() => ({ format, words, common }), [format, words, common]);
}

export function cardTitle(trace: Trace, id: number, short: boolean, { words, common }: Wording): string {
  if (!short) return nodeName(trace, id, common);
  const { window, secondWindow, twoInput } = words.shortNames;
  const nodes: CommonMessages['nodes'] = {
    ...common.nodes,
    window: (index) => window + index,
    secondWindow: (index) => secondWindow + index,
    'two-input': () => twoInput,
  };
  return nodeName(trace, id, { ...common, nodes });
}

/** A timer's time, in the kind of time that its subtask works in. */
export function timerTime(trace: Trace, { group }: JobNode, time: number, { format }: Wording): string {
  return operatorOf(trace, group).time === 'event' ? format.time(time) : format.clock(time);
}
