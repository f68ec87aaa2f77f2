import { isCallOn } from './calls';
import { evaluate } from './constants';
import type { CodeRecord } from './findings';
import type { TextRange } from './listing';
import type { Program } from './program';

const HOLDER =
  /^(?:from_?(?:elements|data|collection|values)|asList|newArrayList|List|Seq|Array|add|collect(?:WithTimestamp)?)$/i;

/** A constant's text. SQL's `TIMESTAMP '...'` and Java's `Timestamp.valueOf("...")` give what is in the quotes. */
function literal(program: Program, span: TextRange): string | undefined {
  const text = program.listing.slice(span).slice(0, 2000);
  const quoted = /^(?:[\w.]+[ (]\s*)?(?:"([^"]*)"|'([^']*)')(?:\s+AS \w+(?:\(\d\))?)?\)?$/i.exec(text);
  return quoted
    ? (quoted[1] ?? quoted[2])
    : (/^-?\d+(?=L?$)/.exec(text)?.[0] ?? evaluate(program, text, span.from)?.toString());
}

export function recordAt(program: Program, span: TextRange): CodeRecord | undefined {
  const { listing } = program;
  const place = listing.placeOf(span.from);
  const lead = /^(?:new\s+)?([\w.]*)\s?(?:<[^()]*>)?\(/.exec(
    listing.bare.slice(span.from, Math.min(span.to, span.from + 200)),
  );
  if (!lead) {
    const plain = /["'\d]/.test(listing.text.charAt(span.from)) ? literal(program, span) : undefined;
    return plain && /\d/.test(plain)
      ? { ...place, content: { form: 'plain', fields: [], plain } }
      : undefined;
  }
  const type = lead[1]!.replace(/\.(?:of|apply)$/, '');
  if (HOLDER.test(type.replace(/.*\./, ''))) return undefined;
  const cells: string[] = [];
  for (const item of listing.items(listing.inside(span.from + lead[0].length - 1))) {
    const cell = literal(program, item);
    if (cell === undefined) return undefined;
    cells.push(cell);
  }
  return cells.length < 2 ? undefined : { ...place, content: { form: 'tuple', type, fields: [], cells } };
}

/** The events of `fromElements(...)`, of a list, or of a source function's `collect(...)` calls. */
export function recordsInCode(program: Program): CodeRecord[] {
  const { listing } = program;
  if (!listing.find(/from_?(?:elements|data|collection|values)|SourceContext/i)) return [];
  const holders = program.calls.filter(
    (call) => !call.body && (HOLDER.test(call.name) || (call.name === 'of' && isCallOn(call, /^List$/))),
  );
  return holders
    .filter(({ open }) => listing.partners.has(open))
    .flatMap((holder) => {
      const given = program.argumentsOf(holder);
      const [first] = given;
      const items =
        first && listing.bare[first.from] === '[' ? listing.items(listing.inside(first.from)) : given;
      return (/^(?:add|collect)/.test(holder.name) ? items.slice(0, 1) : items).flatMap(
        (span) => recordAt(program, span) ?? [],
      );
    });
}
