import { useMemo, type ReactElement } from 'react';
import { consoleLines, lineCountAt } from '../../analysis/console';
import { lineWriter } from '../../analysis/console-text';
import { useMessages } from '../../i18n/react';
import { shellCatalogue } from '../../i18n/catalogues';
import { useLab, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import { TailList } from '../ui/TailList';
import { ConsoleRow } from './ConsoleRow';

const COMMANDS = { socket: '$ nc -lk 9999', kafka: '$ kafka-console-producer' };

/** The lines typed, and what Flink would print. */
export function Console(): ReactElement {
  const { panels } = useMessages(shellCatalogue);
  const { trace } = useRun();
  const { api } = trace.job;
  const { zone } = useTimeFormat();
  const lines = useMemo(() => consoleLines(trace), [trace]);
  const write = useMemo(() => lineWriter(trace, zone), [trace, zone]);
  const count = useLab((lab) => lineCountAt(lines, lab.step));
  return (
    <TailList
      label={panels.console}
      count={count}
      rowHeight={26}
      className="px-2 pb-2 font-mono text-base/6.5"
    >
      {(from, to) => (
        <>
          {from === 0 && <div className="px-2 text-muted">{COMMANDS[trace.job.sources[0].kind]}</div>}
          {from === 0 && api !== 'datastream' && (
            <div className="px-2 text-[13px] text-muted">+I[window_start, window_end, …]</div>
          )}
          {lines.slice(from, to).map((line, index) => (
            <ConsoleRow key={index} line={line} text={write(line)} />
          ))}
        </>
      )}
    </TailList>
  );
}
