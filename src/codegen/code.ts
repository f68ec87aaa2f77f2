import type { Caveat } from './caveats';
import type { FlinkRelease } from './context';
import type { InputFeed } from './input-lines';
import type { CodeLine } from './lines';

export interface Code {
  language: 'java' | 'sql';
  fileName: string;
  /** The release that the code is written for, and the Kafka connector to go with it. */
  release: FlinkRelease;
  lines: CodeLine[];
  text: string;
  /** What to type, and where. Worked out when first read, since there may be many events. */
  readonly feeds: InputFeed[];
  /** Where a real run of this code can differ from the scenario. */
  caveats: Caveat[];
}
