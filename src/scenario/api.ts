/** The ways to write a Flink job. */
export const APIS = ['datastream', 'sql-group-window', 'sql-tvf'] as const;
export type Api = (typeof APIS)[number];

export function isSql({ api = 'datastream' }: { api?: Api }): boolean {
  return api !== 'datastream';
}
