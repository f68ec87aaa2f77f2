import { useLayoutEffect, useState, type ReactElement } from 'react';
import { usesWatermarks } from '../../analysis/clock';
import { useMessages } from '../../i18n/react';
import { useRunTitle } from '../share/use-run-title';
import { getLab, useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';
import { Part } from '../ui/Part';
import { FillInTable } from './FillInTable';
import './handout.css';
import { HandoutDiagram, PAPER_VIEWS, type PaperView } from './HandoutDiagram';
import { Questions, useScript } from './Questions';
import { Section } from './Section';
import { Settings } from './Settings';
import { inputTable, resultsTable } from './sheet';
import { Toolbar } from './Toolbar';

/** Paper is white, so the page shows what will be printed whatever the theme. */
function useLightTheme(): void {
  useLayoutEffect(() => {
    const { dataset } = document.documentElement;
    const before = dataset.theme;
    dataset.theme = 'light';
    return () => void (dataset.theme = before);
  }, []);
}

export function Handout(): ReactElement {
  const words = useMessages('handout');
  const sheetWords = { words, common: useMessages('common'), format: useTimeFormat() };
  const title = useRunTitle();
  const script = useScript();
  const { trace } = useRun();
  const [withAnswers, setWithAnswers] = useState(false);
  const [view, setView] = useState<PaperView>(
    () => PAPER_VIEWS.find((one) => one === getLab().view) ?? 'timeline',
  );
  useLightTheme();
  const task = (text: string): string | undefined => (withAnswers ? undefined : text);

  return (
    <div className="pb-8 print:pb-0">
      <Toolbar {...{ view, withAnswers }} onView={setView} onAnswers={setWithAnswers} />
      <main className="handout mx-auto max-w-[210mm] space-y-5 bg-surface p-4 text-sm sm:p-[14mm] sm:shadow-lg print:max-w-none print:p-0 print:shadow-none">
        <header className="space-y-2">
          <h1 className="text-2xl font-semibold wrap-anywhere">
            {title}
            {withAnswers && <span className="font-normal text-muted"> · {words.answers}</span>}
          </h1>
          {!withAnswers && (
            <p className="grid grid-cols-[2fr_1fr] gap-6 pt-2 text-muted *:border-b *:border-edge">
              <span>{words.name}</span>
              <span>{words.date}</span>
            </p>
          )}
          {script.intro && (
            <p className="text-[15px] wrap-anywhere whitespace-pre-wrap">{script.write(script.intro)}</p>
          )}
        </header>
        <Section title={words.settings}>
          <Settings />
        </Section>
        <Section
          title={words.input}
          task={task(usesWatermarks(trace) ? words.inputTask : words.inputTaskWithoutWatermark)}
        >
          <FillInTable table={inputTable(trace, sheetWords)} withAnswers={withAnswers} />
        </Section>
        <Section title={words.diagram} task={view === 'graph' ? undefined : task(words.diagramTask)} isWhole>
          <Part subject={view}>
            <HandoutDiagram view={view} withAnswers={withAnswers} />
          </Part>
        </Section>
        <Section title={words.results} task={task(words.resultsTask)} isWhole={trace.firings.length < 12}>
          {withAnswers && trace.firings.length === 0 ? (
            <p>{words.noResults}</p>
          ) : (
            <FillInTable table={resultsTable(trace, withAnswers, sheetWords)} withAnswers={withAnswers} />
          )}
        </Section>
        <Questions script={script} withAnswers={withAnswers} />
      </main>
    </div>
  );
}
