import { expressionFrom } from './calls';
import type { TextRange } from './listing';
import type { Program } from './program';

/** The expression's text, with local variables replaced by what they hold. The name `keep` stays. */
export function expanded(program: Program, span: TextRange, keep?: string, depth = 0): string {
  const { listing } = program;
  const text = listing.slice(span).slice(0, 600);
  if (depth > 2) return text;
  const block = listing.bracketsAround(span.from).find((open) => listing.bare[open] === '{') ?? 0;
  let budget = 4;
  return text.replace(/"[^"]*"|(?<![\w.])[a-zA-Z_]\w*/g, (name) => {
    const value =
      name === keep || name[0] === '"' || budget <= 0 ? undefined : program.valueOf(name, span.from);
    const held = value ? listing.slice(value).slice(0, 600) : '';
    const isLocal = value && value.from < span.from && (value.from > block || /^[\d_L]+$/.test(held));
    if (!isLocal || /^new |\.split\([^)]*\)$/.test(held)) return name;
    budget--;
    return expanded(program, value, keep, depth + 1);
  });
}

function lambdaBody({ listing }: Program, lambda: TextRange): TextRange {
  const arrow = listing.find(/(?:->|=>|lambda [\w, ]{1,80}:)\s*\{?/, [lambda]);
  return arrow ? { from: arrow.index + arrow[0].length, to: lambda.to } : lambda;
}

/** What a function gives back: the last statement of the method of this name, or of a lambda. */
export function resultOf(
  program: Program,
  spans: TextRange[],
  method: RegExp,
  lambda: TextRange | undefined,
): TextRange | undefined {
  const { listing } = program;
  const named =
    lambda && /^[a-z]\w*$/i.test(listing.slice(lambda))
      ? program.valueOf(listing.slice(lambda), lambda.from)
      : undefined;
  const body = program.methodsIn(method, spans)[0]?.body ?? (lambda && lambdaBody(program, named ?? lambda));
  if (!body) return undefined;
  const text = listing.bare.slice(body.from, body.to);
  const last = text.lastIndexOf('return ');
  if (last >= 0) return expressionFrom(listing, body.from + last + 'return '.length);
  const lines = text.split('\n');
  const end = lines.findLastIndex((line) => /\w/.test(line) && !/^\s*[.*]/.test(line));
  const span = expressionFrom(
    listing,
    body.from + lines.slice(0, Math.max(0, end)).reduce((sum, line) => sum + line.length + 1, 0),
  );
  return { from: span.from, to: Math.min(span.to, body.to) };
}
