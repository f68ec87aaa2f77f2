import { useMemo, type ReactElement } from 'react';
import type { InputFeed } from '../../codegen/input-lines';
import { useMessages } from '../../i18n/react';
import { CopyButton } from '../ui/CopyButton';
import { FollowingFrame, NumberedLine } from './numbered-lines';

/** The most lines drawn, over all feeds. Copying still takes every line. */
const MOST_LINES = 600;

export function InputFeeds({ feeds, arrived }: { feeds: InputFeed[]; arrived: number }): ReactElement {
  const words = useMessages('code');
  return (
    <FollowingFrame label={words.input} follow={arrived} className="px-4 py-3">
      <p className="mb-3 text-muted">
        {feeds.length === 0 ? words.noInput : words.inputHelp(feeds.length > 1)}{' '}
        {feeds.some((feed) => feed.command.startsWith('kcat')) && words.kcatHelp}
      </p>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,34em),1fr))] items-start gap-3">
        {feeds.map((feed) => (
          <FeedLines
            key={feed.command}
            feed={feed}
            arrived={arrived}
            most={Math.ceil(MOST_LINES / feeds.length)}
          />
        ))}
      </div>
    </FollowingFrame>
  );
}

interface FeedLinesProps {
  feed: InputFeed;
  /** The number of the latest event to have arrived. */
  arrived: number;
  most: number;
}

function FeedLines({ feed: { command, events }, arrived, most }: FeedLinesProps): ReactElement {
  const words = useMessages('code');
  const text = useMemo(() => events.map(({ line }) => `${line}\n`).join(''), [events]);
  return (
    <div role="group" aria-label={command} className="overflow-hidden rounded-xl border border-line">
      <div className="flex items-center gap-2 bg-page py-1 pr-1 pl-3">
        <code className="min-w-0 flex-1 wrap-anywhere before:text-muted before:content-['$_']">
          {command}
        </code>
        <CopyButton look="quiet" text={text}>
          {words.copyLines}
        </CopyButton>
      </div>
      <div className="py-1.5 font-mono leading-normal">
        {events.slice(0, most).map(({ number, line }) => (
          <NumberedLine key={number} number={number} isLit={number === arrived}>
            <code className="min-w-0 wrap-anywhere whitespace-pre-wrap">{line}</code>
          </NumberedLine>
        ))}
      </div>
      {events.length > most && (
        <p className="px-3 pb-2 text-muted">{words.moreLines(events.length - most)}</p>
      )}
    </div>
  );
}
