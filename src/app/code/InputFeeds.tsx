import type { ReactElement } from 'react';
import type { InputFeed } from '../../codegen/input-lines';
import { codeCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { FeedLines } from './FeedLines';
import { FollowingFrame } from './FollowingFrame';

/** Lines drawn, all feeds told. Nobody types more, and copying takes them all. */
const MOST_LINES = 600;

export function InputFeeds({ feeds, arrived }: { feeds: InputFeed[]; arrived: number }): ReactElement {
  const words = useMessages(codeCatalogue);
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
