import { expanded } from './expressions';
import type { ColumnHint } from './findings';
import type { Program } from './program';

/** How a line becomes a record: the expression for each of the record's fields, and their names if known. */
export interface Parser {
  fields: string[];
  names: string[];
  isTuple: boolean;
  /** The variable that holds the split line. */
  parts?: string;
  at: number;
}

const isTupleType = (type = ''): boolean => !/^[A-Z]/.test(type) || /^(?:Tuple|Row)/.test(type);

function indexIn(text: string, parts: string | undefined): number | undefined {
  const index = new RegExp(
    `(?:\\b${parts ?? '$^'}|\\.split\\((?:"[^"]*"|'[^']*')[^)]{0,9}\\))\\s*[[(](\\d+)[\\])]`,
  ).exec(text)?.[1];
  return index === undefined ? undefined : Number(index);
}

function fieldNamesOf(program: Program, type: string | undefined, count: number): string[] {
  const definition = program.classes.find(({ name }) => name === type);
  if (!definition) return [];
  const declared = program.constructorsOf(definition).map((call) => program.parameterNames(call));
  const members = program.listing.bare
    .slice(definition.from, definition.to)
    .matchAll(/(?:private|public) (?:final )?[\w<>]+ (\w+);/g);
  return declared.find((names) => names.length === count) ?? Array.from(members, (match) => match[1]!);
}

/** The tuples, constructors and runs of setters that follow a `split`. */
function parsersAfter(program: Program, split: number): Parser[] {
  const { listing } = program;
  const from = Math.max(0, listing.bare.lastIndexOf('\n', split), split - 200);
  const parts = /(\w+)(?:\[\])?\s*(?::[^=]+)?=[^=;]*$/.exec(listing.bare.slice(from, split))?.[1];
  const nearby = { from, to: split + 1200 };
  const setters = program.callsOf(/^set[A-Z]/, [nearby]);
  const made = [...listing.bare.slice(from, nearby.to).matchAll(/\(/g)]
    .slice(0, 40)
    .map(({ index }): Parser => {
      const inside = listing.inside(from + index);
      const items = listing.items({ ...inside, to: Math.min(inside.to, nearby.to) }).slice(0, 30);
      const fields = items.length > 1 ? items.map((span) => expanded(program, span, parts)) : [];
      const type = program.callEndingAt(inside.to)?.name;
      return {
        fields,
        names: fieldNamesOf(program, type, fields.length),
        isTuple: isTupleType(type),
        parts,
        at: from + index,
      };
    });
  const fields = setters.map(({ open, close }) => expanded(program, { from: open + 1, to: close }, parts));
  return [
    ...made,
    { fields, names: setters.map(({ name }) => name.slice(3)), isTuple: false, parts, at: split },
  ];
}

/** Finds where the pieces of a split line are put into a tuple or an object. */
export function findParser(program: Program): Parser | undefined {
  const uses = ({ fields, parts }: Parser): number =>
    fields.filter((field) => indexIn(field, parts) !== undefined).length;
  const parsers = program
    .callsOf(/^split$/)
    .slice(0, 5)
    .flatMap(({ at }) => parsersAfter(program, at));
  return parsers.filter(uses).sort((a, b) => uses(b) - uses(a))[0];
}

/** For records that are written into the code: their fields are the columns. */
export function constructorParser(program: Program, type: string | undefined, count: number): Parser {
  return {
    fields: Array.from({ length: count }, (_, index) => `cell[${index}]`),
    names: fieldNamesOf(program, type, count),
    isTuple: isTupleType(type),
    parts: 'cell',
    at: -1,
  };
}

export function columnNames({ fields, names, parts }: Parser): (string | undefined)[] {
  const columns: (string | undefined)[] = [];
  fields.forEach((field, position) => {
    const index = indexIn(field, parts);
    if (index !== undefined && index < 200) columns[index] ??= names[position];
  });
  return columns;
}

export interface Traced {
  /** `null` if the value is a constant. */
  hint: ColumnHint | null;
  /** The expression that made the field from the line, if it was found. */
  origin?: string;
}

/** Follows `e.f1`, `_._2`, `e.getTs()`, `"vc"` or `1` back to a column. `looks` picks among unnamed fields. */
export function traceField(selector: string, parser: Parser | undefined, looks: RegExp): Traced {
  const direct = indexIn(selector, String.raw`(?:arr|field|part|word|token|data|split|str|s\b)\w*`);
  if (direct !== undefined) return { hint: { index: direct }, origin: selector };
  const tuple = /^(\d+)$|(?:^"|\.)f(\d+)\b|(?:^"|\.)_(\d+)\b|getField\((\d+)\)|\w\[(\d+)\]/.exec(selector);
  const member =
    /get\w*\("([^"]+)"\)|^"([\w.]+)"$/.exec(selector) ??
    /(?<![\w.])[a-z_]\w*\.(?:get(?=[A-Z]))?(?!parse)(\w+)|::(?:get)?(\w+)/.exec(selector);
  if (!tuple && !member) return { hint: selector === 'true' ? null : {} };
  const name = tuple ? undefined : member?.slice(1).find(Boolean);
  if (!parser) return { hint: { name }, origin: /get\w*\("/.test(selector) ? selector : undefined };
  // A position is one in some later tuple, if the line was parsed into an object.
  if (tuple && !parser.isTuple) return { hint: {} };

  const alike = parser.names.length === 0 && !tuple ? parser.fields.filter((field) => looks.test(field)) : [];
  const named = parser.names.findIndex((each) => each.toLowerCase() === name?.toLowerCase());
  const position = tuple ? Number(tuple.slice(1).find(Boolean)) - (tuple[3] ? 1 : 0) : named;
  const origin = parser.fields[position] ?? (alike.length === 1 ? alike[0] : undefined);
  const index = origin === undefined ? undefined : indexIn(origin, parser.parts);
  return { hint: /^(?:"[^"]*"|[\d.]+L?)$/.test(origin ?? '') ? null : { name, index }, origin };
}
