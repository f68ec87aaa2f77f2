import { List, Root, Trigger } from '@radix-ui/react-tabs';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: ReactNode }[];
  current: Id;
  onChange: (id: Id) => void;
}

/** Sideways only: `scrollIntoView` would move the page too. */
function bringIntoView(tab: HTMLButtonElement | null): void {
  const list = tab?.parentElement;
  if (tab && list && tab !== list.firstChild)
    list.scrollLeft = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
}

/** Radix would take these for the first and last tab. It looks at React's event, and the player at the browser's. */
function leavePlayerKeys(event: KeyboardEvent): void {
  if (/^(Home|End|Page)/.test(event.key)) event.defaultPrevented = true;
}

export function Tabs<Id extends string>({ label, tabs, current, onChange }: TabsProps<Id>): ReactElement {
  return (
    <Root asChild value={current} onValueChange={(id) => onChange(id as Id)}>
      <List aria-label={label} className="relative flex min-w-0 gap-0.5 overflow-x-auto">
        {tabs.map((tab) => (
          <Trigger
            key={tab.id}
            value={tab.id}
            ref={tab.id === current ? bringIntoView : undefined}
            // The panels are drawn elsewhere in the page, under their own labels.
            aria-controls={undefined}
            // A click leaves the focus where it was, so that the arrow keys go on stepping through the run.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onChange(tab.id)}
            onKeyDown={leavePlayerKeys}
            className="flex min-h-8 items-center gap-1.5 rounded-lg px-2.5 text-[15px] font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:bg-sunken aria-selected:text-ink"
          >
            {tab.label}
          </Trigger>
        ))}
      </List>
    </Root>
  );
}
