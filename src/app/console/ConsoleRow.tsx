import { useMemo, type ReactElement, type ReactNode } from 'react';
import { entityOfLine, type ConsoleLine } from '../../analysis/console';
import { isEntity } from '../../analysis/entity';
import { commonCatalogue, shellCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { useLab, useRun } from '../store/lab';
import { lineTag } from './line-tag';
import { pointingAt } from './pointing';

const LOOKS: Record<ConsoleLine['kind'], string> = {
  input: '',
  result: 'pl-10 font-bold text-fired',
  'side-output': 'pl-10 font-bold text-side',
  failure: 'font-sans text-dropped',
  restart: 'font-sans text-muted',
};

/** A SQL row wraps between its columns, and not at the dashes of a date. */
function unbrokenColumns(text: string): ReactNode {
  return text.split(/(?<=, )/).map((column, index) => (
    <span key={index} className="inline-block whitespace-pre-wrap">
      {column}
    </span>
  ));
}

export function ConsoleRow({ line, text }: { line: ConsoleLine; text: string }): ReactElement {
  const { console: words } = useMessages(shellCatalogue);
  const { fates, timings } = useMessages(commonCatalogue);
  const { trace } = useRun();
  const step = useLab((lab) => lab.step);
  const entity = useMemo(() => entityOfLine(trace, line), [trace, line]);
  const isPointedAt = useLab((lab) => entity !== undefined && isEntity(lab.focus, entity.kind, entity.id));
  const record = entity?.kind === 'record' ? trace.records[entity.id] : undefined;
  const tag = lineTag(trace, line, record, step, { ...words, fates, timings });
  const isRow = line.kind === 'result' && trace.job.api !== 'datastream';
  const remark = { failure: words.failed, restart: words.restarted }[line.kind as string];
  return (
    <div
      {...pointingAt(entity)}
      className={`flex items-baseline gap-2 rounded-md px-2 ${isPointedAt || line.step === step ? 'bg-glow/25' : ''}`}
    >
      <span
        aria-hidden
        className="mr-1 min-w-[2ch] shrink-0 text-right font-sans text-[13px] text-muted empty:hidden"
      >
        {line.kind === 'input' && line.id}
      </span>
      <span
        data-line={line.kind}
        className={`min-w-0 flex-1 wrap-anywhere ${isRow ? 'pl-7 text-sm/6.5 font-bold text-fired' : LOOKS[line.kind]}`}
      >
        {isRow ? unbrokenColumns(text) : (remark ?? text)}
      </span>
      {tag && <span className={`shrink-0 font-sans text-sm font-medium ${tag.className}`}>{tag.text}</span>}
    </div>
  );
}
