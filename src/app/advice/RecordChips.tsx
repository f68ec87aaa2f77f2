import type { ReactElement } from 'react';
import { settledStep } from '../../analysis';
import { recordOf } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { useLab, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import { EntityButton } from './EntityRow';
import { Few } from './Few';
import { RecordIcon } from './RecordIcon';

interface RecordChipsProps {
  records: readonly number[];
  /** Show how each ends, and go to that step when it is pressed. */
  jumps?: boolean;
}

export function RecordChips({ records, jumps }: RecordChipsProps): ReactElement {
  const words = useMessages('advice');
  const { trace } = useRun();
  const format = useTimeFormat();
  const cursor = useLab((lab) => (jumps ? undefined : lab.step));
  return (
    <Few items={records} first={24} className="flex flex-wrap">
      {(id) => {
        const { event, ts } = recordOf(trace, id);
        const name = `${event === undefined ? words.result : words.record(event)}, ${format.time(ts)}`;
        const settled = settledStep(recordOf(trace, id));
        return (
          <EntityButton
            entity={{ kind: 'record', id }}
            step={jumps ? settled : undefined}
            aria-label={name}
            title={name}
            className="block"
          >
            <RecordIcon id={id} step={cursor ?? settled} />
          </EntityButton>
        );
      }}
    </Few>
  );
}
