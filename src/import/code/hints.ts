import type { Role } from '../options';
import type { Call } from './calls';
import type { Draft } from './draft';
import { expanded, resultOf } from './expressions';
import { columnNames, constructorParser, findParser, traceField, type Parser } from './fields';
import type { CodeRecord, ColumnHints } from './findings';
import type { TextRange } from './listing';
import type { Program } from './program';

const TIMES_1000 = /\*\s*1_?000L?(?![\d_])|\b1_?000L?\s*\*|SECONDS\.toMillis|ofEpochSecond/i;
const LONG = /toLong|Long[.(]/;
const TEXT = /^(?!.*(?:to(?:Long|Int|Double|Float)|(?:Long|Integer|Double|Float)[.(]))/s;
const MEASURE = /to(?:Int|Double|Float)|(?:Integer|Double|Float)[.(]/;

export interface Selectors {
  strategy: TextRange[];
  /** `null` for a window over all keys. */
  keyBy?: Call | null;
  value?: string;
}

/** Tells the user which column the code takes for a role. */
export function reportColumn(role: Role, hints: ColumnHints, at: number, draft: Draft): void {
  const { name, index } = hints[role] ?? {};
  if (index !== undefined || name) draft.set(['columns', role], index === undefined ? name : index + 1, at);
}

function readTime(
  program: Program,
  strategy: TextRange[],
  parser: Parser | undefined,
  hints: ColumnHints,
  draft: Draft,
): void {
  const [assigner] = program.callsOf(/^(?:with_?timestamp_?assigner|assignAscendingTimestamps)$/i, strategy);
  const result = resultOf(
    program,
    strategy,
    /^extract_?(?:Ascending)?Timestamp$/i,
    assigner && program.argumentsOf(assigner)[0],
  );
  if (!result) return;
  const at = result.from + program.listing.text.slice(result.from, result.to).search(/\S|$/);
  const selector = expanded(program, result);
  const { hint, origin } = traceField(selector, parser, LONG);
  hints.time = hint ?? undefined;
  reportColumn('time', hints, at, draft);
  const scaledAt = TIMES_1000.test(selector) ? at : TIMES_1000.test(origin ?? '') ? parser?.at : undefined;
  if (scaledAt === undefined && /[/*]|parse\(|Seconds|toEpoch/.test(selector + (origin ?? ''))) return;
  hints.unit = scaledAt === undefined ? 'ms' : 's';
  hints.isUnitTraced = scaledAt !== undefined || origin !== undefined;
  if (hints.isUnitTraced) draft.set(['unit'], hints.unit, scaledAt ?? at);
}

/** Which columns the job takes for the time, the key and the value, and in what unit. */
export function readHints(
  program: Program,
  { strategy, keyBy, value }: Selectors,
  records: CodeRecord[],
  draft: Draft,
): ColumnHints {
  const written = records[0]?.content;
  const parser = written?.cells
    ? constructorParser(program, written.type, written.cells.length)
    : findParser(program);
  const hints: ColumnHints = { names: parser && columnNames(parser) };
  readTime(program, strategy, parser, hints, draft);
  const [argument] = keyBy ? program.argumentsOf(keyBy) : [];
  const key = argument && resultOf(program, program.reach(argument).slice(0, 2), /^getKey$/, argument);
  if (keyBy === null) hints.key = null;
  if (keyBy && key) {
    const isConstantLambda =
      key.from !== argument.from && /^(?:\d+L?|"[^"]*")$/.test(program.listing.slice(key));
    hints.key = isConstantLambda ? null : traceField(expanded(program, key), parser, TEXT).hint;
    reportColumn('key', hints, keyBy.at, draft);
  }
  if (value) hints.value = traceField(value, parser, MEASURE).hint;
  if (value && parser && parser.at >= 0) reportColumn('value', hints, parser.at, draft);
  return hints;
}
