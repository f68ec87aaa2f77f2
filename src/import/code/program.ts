import { callsIn, expressionFrom, type Call, type Method } from './calls';
import { holds, type Listing, type TextRange } from './listing';

const ASSIGNMENT =
  /(?<![\w$])([A-Za-z_$][\w$]{0,80})(?:\[\])?[ \t]{0,40}(?::[\w [\](),.<>]{1,200}?)?=(?![=>])/g;
const CLASS = /\b(?:class|object|record)\s+([\w$]+)/g;
const CLASS_HEAD = /^(?:[^{\n]|\n(?=\s*(?:extends|implements|with|\{|\))|[^\n{]*[:,][^\n{]*[,)]))*/;
const MOST_REACHED = 60;
/** No tutorial gives one name this many meanings, and looking through more would be slow. */
const MOST_PER_NAME = 100;

export interface ClassDefinition extends TextRange {
  name: string;
}

function addTo<Item>(map: Map<string, Item[]>, name: string, item: Item): void {
  const items = map.get(name) ?? [];
  if (items.length < MOST_PER_NAME) items.push(item);
  map.set(name, items);
}

/** Java, Scala and their like, read only as far as calls, assignments and classes. Snippets need not compile. */
export class Program {
  readonly listing: Listing;
  readonly calls: Call[];
  readonly classes: ClassDefinition[] = [];
  private readonly methods: Method[];
  private readonly assignments = new Map<string, TextRange[]>();
  private readonly callsByName = new Map<string, Call[]>();
  private readonly callsByClose = new Map<number, Call>();

  constructor(listing: Listing) {
    const { bare } = listing;
    this.listing = listing;
    this.calls = callsIn(listing);
    this.methods = this.calls
      .filter((call): call is Method => call.body !== undefined)
      .slice(0, 20 * MOST_PER_NAME);
    for (const call of this.calls) {
      addTo(this.callsByName, call.name, call);
      this.callsByClose.set(call.close, call);
    }
    for (const match of [...bare.matchAll(ASSIGNMENT)].slice(0, 20 * MOST_PER_NAME)) {
      addTo(this.assignments, match[1]!, expressionFrom(listing, match.index + match[0].length));
    }
    for (const match of [...bare.matchAll(CLASS)].slice(0, MOST_PER_NAME)) {
      const end = match.index + CLASS_HEAD.exec(bare.slice(match.index, match.index + 1000))![0].length;
      this.classes.push({
        name: match[1]!,
        from: match.index,
        to: bare[end] === '{' ? listing.inside(end).to : end,
      });
    }
  }

  /** Calls, not declarations, whose name matches, in the order of the spans. */
  callsOf(name: RegExp, spans: readonly TextRange[] = [this.listing.whole]): Call[] {
    const named = this.calls.filter((call) => !call.body && name.test(call.name));
    return [...new Set(spans.flatMap((span) => named.filter((call) => holds(span, call.at))))];
  }

  methodsIn(name: RegExp, spans: readonly TextRange[]): Method[] {
    const named = this.methods.filter((call) => name.test(call.name));
    return spans.flatMap((span) => named.filter((call) => holds(span, call.at)));
  }

  callEndingAt(close: number): Call | undefined {
    return this.callsByClose.get(close);
  }

  argumentsOf(call: Call): TextRange[] {
    return this.listing.items({ from: call.open + 1, to: call.close });
  }

  assignmentsTo(name: string): TextRange[] {
    return this.assignments.get(name) ?? [];
  }

  /** What a name holds at an offset: its latest assignment in sight, or else the nearest anywhere. */
  valueOf(name: string, at: number): TextRange | undefined {
    const all = this.assignmentsTo(name).filter((span) => !holds(span, at));
    if (all.length < 2) return all[0];
    const around = [-1, ...this.listing.bracketsAround(at)];
    const inSight = all.filter(({ from }) => around.includes(this.listing.bracketsAround(from)[0] ?? -1));
    const nearest = (spans: TextRange[]): TextRange | undefined =>
      spans.findLast(({ from }) => from < at) ?? spans[0];
    const own = this.classes.findLast((each) => holds(each, at));
    return nearest(inSight) ?? nearest(all.filter(({ from }) => own && holds(own, from))) ?? nearest(all);
  }

  parameterNames(declaration: Call): string[] {
    return this.argumentsOf(declaration).map(
      (span) => /([\w$]+)\s*(?::|$)/.exec(this.listing.slice(span).slice(0, 200))?.[1] ?? '',
    );
  }

  /** The constructors, and Scala's or a record's class heading. */
  constructorsOf(definition: ClassDefinition): Call[] {
    const isHeading = (call: Call): boolean => call.at < definition.from + 10;
    return (this.callsByName.get(definition.name) ?? []).filter(
      (call) => holds(definition, call.at) && (call.body || isHeading(call)),
    );
  }

  /** What a caller passes for the parameter of this name of the method or class around an offset. */
  argumentFor(name: string, at: number): TextRange | undefined {
    const methods = this.methods.filter((call) => holds(call.body, at)).slice(-3);
    const constructors = this.classes
      .filter((each) => holds(each, at))
      .slice(-2)
      .flatMap((each) => this.constructorsOf(each));
    for (const declaration of [...methods.toReversed(), ...constructors]) {
      const index = this.parameterNames(declaration).indexOf(name);
      const use = this.callsByName
        .get(declaration.name)
        ?.find((call) => !call.body && !constructors.includes(call));
      if (index >= 0 && use) return this.argumentsOf(use)[index];
    }
    return undefined;
  }

  /** A span and, in turn, the variables, classes and methods that it names. */
  reach(start: TextRange): TextRange[] {
    const spans = [start];
    const seen = new Set<string>();
    for (const span of spans) {
      for (const { 0: name, index } of this.listing.bare
        .slice(span.from, span.to)
        .matchAll(/(?<![\w$])[A-Za-z_$][\w$]*/g)) {
        if (spans.length >= MOST_REACHED || seen.size > 20 * MOST_REACHED) return spans;
        const found = seen.has(name) ? undefined : this.definitionOf(name, span.from + index);
        seen.add(name);
        if (found && !spans.some((known) => holds(known, found.from))) spans.push(found);
      }
    }
    return spans;
  }

  private definitionOf(name: string, at: number): TextRange | undefined {
    const before = this.listing.bare.slice(Math.max(0, at - 60), at);
    const after = this.listing.bare.slice(at + name.length, at + name.length + 20);
    const definition = this.classes.find((each) => each.name === name && !holds(each, at));
    const isMember = /\.\s*$/.test(before) && !/\b[A-Z]\w*\.$/.test(before);
    // A parameter hides any variable of its name, as does a declaration.
    const isDeclared =
      /^\s*(?:->|=>|:)/.test(after) || (/[\w>\]] +$/.test(before) && !/(?:return|new|->|=>) +$/.test(before));
    if (definition || isMember || isDeclared) return definition;
    if (!/^\s*\(/.test(after)) return this.valueOf(name, at);
    return /^(?:main|of|create|map|apply|process)$/.test(name)
      ? undefined
      : this.callsByName.get(name)?.find((call) => call.body)?.body;
  }
}
