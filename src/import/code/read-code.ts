import { resolveSource, WINDOW_DEFAULTS, type FieldPath, type Scenario } from '../../scenario';
import { fold } from '../text/fold';
import { lineAt } from '../text/lines';
import { codeLinesOf } from './code-lines';
import { jobParallelism, optionsIn, readConfiguration } from './configuration';
import { readDataStream } from './datastream';
import { Draft } from './draft';
import type { Code, CodeReport } from './findings';
import { readHints } from './hints';
import { Listing } from './listing';
import { Program } from './program';
import { recordsInCode } from './records';
import { TABLE_API_CLASSES } from './sql/query';
import { readSql, sqlView } from './sql/read-sql';

const FLINK_CODE =
  /getExecutionEnvironment|WatermarkStrategy|[fF]or_?[bB]ounded_?[oO]ut|forMonotonous|assign\w{0,9}Timestamps|TimestampExtractor|AssignerWithP|WatermarkGenerator|Windows\s?\.(?:of|with)|\.(?:timeWindow|keyBy|allowedLateness|enableCheckpointing|setRestartStrategy)\w{0,3} ?\(|(?:WATERMARK|[wW]atermark)\s+(?:FOR|for)\s+\S+\s+(?:AS|as)\s|(?:INTERVAL|interval)\s+'-?\d/;
const FIRST_SIGN = new RegExp(`${FLINK_CODE.source}|(?:${TABLE_API_CLASSES})\\.over`);
/** Removed in Flink 2.0, or a version named outright. */
const FLINK_1 =
  /\bTime\.(?:milliseconds|seconds|minutes|hours|days|of)\(|\.timeWindow|AssignerWithP|TimeCharacteristic|RestartStrategies/;
/** Code is looked for this far around its first sign, so that a large dump beside it costs nothing. */
const REACH = 100_000;

function defaultsOf(scenario: Scenario, draft: Draft): CodeReport['defaults'] {
  const source = resolveSource(scenario.sources[0], scenario.flink ?? '2.x');
  const window = draft.has('windows') ? WINDOW_DEFAULTS : undefined;
  const isStream = !scenario.api;
  const settings: [FieldPath, string | number | boolean | undefined][] = [
    [['sources', 0, 'kind'], source.kind],
    [['sources', 0, 'partitions'], source.kind === 'kafka' ? source.partitions : undefined],
    [['sources', 0, 'watermarks', 'interval'], source.watermarks.interval],
    [['sources', 0, 'watermarks', 'idleTimeout'], false],
    [['windows', 0, 'parallelism'], window?.parallelism],
    [['windows', 0, 'allowedLateness'], isStream ? window?.allowedLateness : undefined],
    [['windows', 0, 'sideOutput'], isStream ? window?.sideOutput : undefined],
    [['windows', 0, 'aggregate'], window?.aggregate],
    [['checkpoints', 'interval'], false],
  ];
  return settings.flatMap(([path, value]) =>
    value === undefined || draft.has(...path) ? [] : [{ path, value }],
  );
}

/** What stands around the code: the command that makes a topic, and the release that it is for. */
function readSurroundings(listing: Listing, draft: Draft): void {
  const topics = [...listing.written.matchAll(/--partitions[ =](\d+)|NewTopic\([^,\n]{1,80},\s?(\d+)/g)];
  const readers = [0, 1].filter((index) => draft.get('sources', index, 'kind') === 'kafka');
  readers.forEach((index, nth) => {
    const topic = topics[nth];
    if (topic) draft.set(['sources', index, 'partitions'], Number(topic[1] ?? topic[2]), topic.index);
  });
  const release = /flink(?:\.version>|[ -]v?)([12])\.\d/i.exec(listing.written);
  const old = release ? (release[1] === '1' ? release : undefined) : listing.find(FLINK_1);
  if (old) draft.set(['flink'], '1.20', old.index);
}

/** `if (word.equals("boom")) throw ...` */
function poisonKeysIn(listing: Listing, draft: Draft): string[] {
  const guards = [
    ...listing.text.matchAll(
      /\bif\s?\(([^;{}\n]{1,300})\)\s{0,80}(?:\{[^{}]{0,200}?)?(?:throw new|\b1 ?\/ ?0\b)/g,
    ),
  ].slice(0, 20);
  return guards.flatMap((guard) => {
    const keys = /!/.test(guard[1]!)
      ? []
      : Array.from(guard[1]!.matchAll(/"([^"]+)"/g), (match) => match[1]!);
    if (keys.length > 0) draft.set(['poison'], keys.join(', '), guard.index);
    return keys;
  });
}

function listingIn(text: string): Listing | undefined {
  const sign = text.search(FIRST_SIGN);
  if (sign < 0) return undefined;
  const from = sign < REACH ? 0 : text.indexOf('\n', sign - REACH) + 1;
  const end = text.indexOf('\n', sign + REACH);
  const written = text.slice(from, Math.min(end < 0 ? text.length : end, sign + 2 * REACH));
  return new Listing(written, lineAt(text, from), fold(written));
}

/** Reads the Flink code in a text, if it has any. */
export function readCode(text: string): Code | undefined {
  const listing = listingIn(text);
  if (!listing) return undefined;
  const program = new Program(listing);
  const sql = sqlView(program);
  const draft = new Draft(listing);
  const options = optionsIn(program);
  const parallelism = jobParallelism(program, options, draft);
  const inSql = readSql(program, sql, options, parallelism, draft);
  const records = inSql?.records.length ? inSql.records : recordsInCode(program);
  const hints =
    inSql?.hints ?? readHints(program, readDataStream(program, parallelism, draft), records, draft);
  readConfiguration(program, options, draft);
  const lines = codeLinesOf(listing, listing.placeOf(0).line);
  // A log or a stack trace may name Flink's classes without being code.
  if (lines.size === 0 && !draft.has('windows') && !draft.has('sources')) return undefined;
  readSurroundings(listing, draft);
  const poisonKeys = poisonKeysIn(listing, draft);

  const scenario = draft.build();
  const { version: _version, events: _events, sources, windows, ...settings } = scenario;
  const report = { ...draft.report(), defaults: defaultsOf(scenario, draft) };
  if (report.recognised.length + report.unread.length === 0) return undefined;
  for (const { line } of [...report.recognised, ...records]) lines.add(line);
  return {
    settings,
    sources,
    windows,
    hasWatermarks: draft.has('sources', 0, 'watermarks', 'generator'),
    hints,
    poisonKeys,
    records,
    lines,
    report,
  };
}
