import type { GeneratorKind, JobOperator, JobWatermarks, WindowKind } from '../../scenario';

/** All the words for one kind of window or generator. */
interface KindWords<Settings> {
  /** In the editor's list. */
  name: string;
  /** In the import's report. */
  reported: string;
  /** In the line of settings above a diagram. */
  summary(settings: Settings): string;
}

export type WindowWords<Kind extends WindowKind = WindowKind> = KindWords<JobOperator & { kind: Kind }>;

export interface GeneratorWords<Kind extends GeneratorKind = GeneratorKind> extends KindWords<
  JobWatermarks<Kind>
> {
  /** How a student works its watermark out by hand. */
  formula(settings: JobWatermarks<Kind>): string;
}

export interface KindMessages {
  windows: { [Kind in WindowKind]: WindowWords<Kind> };
  generators: { [Kind in GeneratorKind]: GeneratorWords<Kind> };
}

export function windowWords({ windows }: KindMessages, { kind }: JobOperator): WindowWords {
  return windows[kind];
}

export function generatorWords({ generators }: KindMessages, { generator }: JobWatermarks): GeneratorWords {
  return generators[generator];
}

/** One of the words of each kind, by kind. */
export function wordsByKind<Kind extends string>(
  kinds: Record<Kind, KindWords<never>>,
  word: 'name' | 'reported',
): Record<Kind, string> {
  const entries = Object.entries<KindWords<never>>(kinds).map(([kind, words]) => [kind, words[word]]);
  return Object.fromEntries(entries);
}
