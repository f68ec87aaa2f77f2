import { simulate } from '../../engine/simulate';
import type { Trace } from '../../engine/trace';
import type { Scenario } from '../../scenario';
import { serveTask } from '../workers/protocol';

/** These go in parts, since the page cannot draw or hear "Cancel" while it takes in one message. */
const LONG_LISTS = ['steps', 'records', 'windows', 'firings', 'timers', 'flights', 'clockRises'] as const;
const PART_LENGTH = 4000;

export interface ListPart {
  list: (typeof LONG_LISTS)[number];
  items: unknown[];
}

/** With its long lists emptied, and no job: the page works that out faster than it could receive it. */
export type RestOfTrace = Omit<Trace, 'job'>;

serveTask<Scenario, RestOfTrace, ListPart>((scenario, report) => {
  const { job: _job, ...rest } = simulate(scenario, { onProgress: (fraction) => report(fraction / 2) });
  const total = LONG_LISTS.reduce((sum, list) => sum + rest[list].length, 0);
  let sent = 0;
  for (const list of LONG_LISTS) {
    for (let from = 0; from < rest[list].length; from += PART_LENGTH) {
      const items = rest[list].slice(from, from + PART_LENGTH);
      sent += items.length;
      report(0.5 + sent / total / 2, { list, items });
    }
    rest[list] = [];
  }
  return rest;
});
