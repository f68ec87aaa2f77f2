import { fieldName, isNonEmpty, type FieldPath, type Scenario } from '../../scenario';
import { problemsOf } from '../../scenario/parse';
import type { CodePlace, CodeReport, Recognised, UnreadReason } from './findings';
import type { Listing } from './listing';

type Tree = Record<string | number, unknown>;
export type Setting = Recognised['value'] | undefined;

const NOT_FIELDS = new Set<unknown>(['columns', 'unit', 'poison']);
const startsWith = (path: FieldPath, prefix: FieldPath): boolean =>
  prefix.every((part, index) => path[index] === part);

/** The job as far as it has been read: each setting with the line that gave it. */
export class Draft {
  private readonly settings = new Map<string, Recognised>();
  private readonly unread = new Map<number, CodeReport['unread'][number]>();
  private readonly listing: Listing;

  constructor(listing: Listing) {
    this.listing = listing;
  }

  /** A value that could not be worked out is reported, and leaves the setting as it was. */
  set(path: FieldPath, value: Setting, at: number): void {
    if (value === undefined) this.leave('unknown-value', at);
    else this.settings.set(fieldName(path), { path, value, ...this.listing.placeOf(at) });
  }

  get(...path: FieldPath): Setting {
    return this.settings.get(fieldName(path))?.value;
  }

  has(...prefix: FieldPath): boolean {
    return [...this.settings.values()].some(({ path }) => startsWith(path, prefix));
  }

  leave(reason: UnreadReason, at: number): void {
    this.leaveLine(reason, this.listing.placeOf(at));
  }

  /** What the settings make, less those that a scenario cannot have. `windows` may be empty. */
  build(): Scenario {
    for (;;) {
      const scenario = this.scenario();
      const windows = scenario.windows.length > 0 ? scenario.windows : [{ kind: 'tumbling', size: 1 }];
      const [problem] = problemsOf({ ...scenario, windows });
      if (!problem || !this.withdraw(problem.path)) return scenario;
    }
  }

  report(): Omit<CodeReport, 'defaults'> {
    const byLine = (a: CodePlace, b: CodePlace): number => a.line - b.line;
    return {
      recognised: [...this.settings.values()].sort(byLine),
      unread: [...this.unread.values()].sort(byLine),
    };
  }

  private leaveLine(reason: UnreadReason, { line, text }: CodePlace): void {
    if (!this.unread.has(line)) this.unread.set(line, { line, text, reason });
  }

  /** Takes back a faulty setting. If it is one that is missing, the part that needs it goes. */
  private withdraw(path: FieldPath): boolean {
    const faulty = [...this.settings].filter(([, setting]) => startsWith(setting.path, path));
    if (!isNonEmpty(faulty)) return path.length > 0 && this.withdraw(path.slice(0, -1));
    for (const [name] of faulty) this.settings.delete(name);
    this.leaveLine('invalid', faulty[0][1]);
    return true;
  }

  private scenario(): Scenario {
    const tree: Tree = { version: 1, sources: [{}], windows: [], events: [] };
    for (const { path, value } of this.settings.values()) {
      if (NOT_FIELDS.has(path[0])) continue;
      const parent = path.slice(0, -1).reduce<Tree>((node, part) => (node[part] ??= {}) as Tree, tree);
      parent[path.at(-1)!] = value;
    }
    const generator = tree.api ? 'sql' : 'bounded';
    for (const source of tree.sources as Tree[])
      source.watermarks = { generator, ...(source.watermarks as Tree) };
    return tree as unknown as Scenario;
  }
}
