import { useMemo, type ReactElement } from 'react';
import { consoleLines, lineCountAt } from '../../analysis/console';
import { lineWriter } from '../../analysis/console-text';
import { useMessages } from '../../i18n/react';
import { isSql } from '../../scenario/api';
import { useLab, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import { Log } from '../ui/Log';
import { ConsoleRow } from './ConsoleRow';

const COMMANDS = { socket: '$ nc -lk 9999', kafka: '$ kafka-console-producer' };

/** The lines typed, and what Flink would print. */
export function Console(): ReactElement {
  const { panels } = useMessages('shell');
  const { trace } = useRun();
  const { zone } = useTimeFormat();
  const lines = useMemo(() => consoleLines(trace), [trace]);
  const write = useMemo(() => lineWriter(trace, zone), [trace, zone]);
  const count = useLab((lab) => lineCountAt(lines, lab.step));
  // The command is that of the first source, where a typed line goes unless it names another.
  const [mainSource] = trace.job.sources;
  return (
    <Log
      role="group"
      aria-label={panels.console}
      tabIndex={0}
      items={lines}
      count={count}
      rowHeight={26}
      className="min-h-0 flex-1 overflow-auto px-2 pb-2 font-mono text-base/6.5 -outline-offset-2 [overflow-anchor:none]"
    >
      {(rows) => (
        <>
          {!rows[0]?.index && (
            <>
              <div className="px-2 text-muted">{COMMANDS[mainSource.kind]}</div>
              {isSql(trace.job) && (
                <div className="px-2 text-[13px] text-muted">+I[window_start, window_end, …]</div>
              )}
            </>
          )}
          {rows.map(({ item: line }, place) => (
            <ConsoleRow key={place} line={line} text={write(line)} />
          ))}
        </>
      )}
    </Log>
  );
}
