import type { FieldPath } from '../../scenario/problem';
import { constantIn } from './constants';
import type { Draft } from './draft';
import { readGenerator } from './generator';
import type { TextRange } from './listing';
import type { Program } from './program';

const WITH_DELAY =
  /^(?:for_?bounded_?out_?of_?orderness|BoundedOutOfOrderness(?:Watermarks|TimestampExtractor))$/i;
const MONOTONOUS =
  /for_?monotonous_?timestamps|AscendingTimestamp(?:Extractor|sWatermarks)(?![;\n])|assignAscendingTimestamps/i;

function readShipped(program: Program, spans: TextRange[], path: FieldPath, draft: Draft): boolean {
  const [call] = program.callsOf(WITH_DELAY, spans);
  // A class of the user's that extends the legacy extractor hands its delay to `super`.
  const extended = program.listing.find(/extends\s+BoundedOutOfOrdernessTimestampExtractor/, spans);
  const carrier = call ?? (extended && program.callsOf(/^super$/, spans)[0]);
  if (carrier) {
    draft.set(
      [...path, 'generator'],
      call && !call.name.endsWith('Extractor') ? 'bounded' : 'legacy-bounded',
      carrier.at,
    );
    draft.set([...path, 'delay'], constantIn(program, program.argumentsOf(carrier)[0]), carrier.at);
    return true;
  }
  const monotonous = program.listing.find(MONOTONOUS, spans);
  if (monotonous) draft.set([...path, 'generator'], 'monotonous', monotonous.index);
  return monotonous !== undefined;
}

/** Reads the watermark strategy that `spans` hold into the `watermarks` at `path`. */
export function readStrategy(program: Program, spans: TextRange[], path: FieldPath, draft: Draft): void {
  if (!readShipped(program, spans, path, draft) && !readGenerator(program, spans, path, draft)) {
    const none = program.listing.find(/\.(?:<\w*>)?no_?watermarks/i, spans);
    if (none) draft.set([...path, 'generator'], 'none', none.index);
  }
  const [idleness] = program.callsOf(/^with_?idleness$/i, spans);
  if (idleness)
    draft.set([...path, 'idleTimeout'], constantIn(program, program.argumentsOf(idleness)[0]), idleness.at);
  const [alignment] = program.callsOf(/^with_?watermark_?alignment$/i, spans);
  if (!alignment) return;
  const lengths = program.argumentsOf(alignment).slice(1, 3);
  lengths.forEach((span, index) => {
    draft.set(
      [...path, 'alignment', index === 0 ? 'maxDrift' : 'updateInterval'],
      constantIn(program, span),
      alignment.at,
    );
  });
}
