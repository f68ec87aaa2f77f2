import { fold } from '../text/fold';
import { anySpelling } from '../time/spelling';
import type { Content } from './row';
import { splitAt } from './split';

const ACCESS_LOG =
  /^(\S+) \S+ \S+ \[?(\d\d?\/\w+\/\d{4}:[\d:]+(?: [-+]\d{4})?)\]? "?([A-Z]+) ([^\s"]+)(?: HTTP\S+)?"?(?: (\d{3}) (\d+|-))?/;
const ACCESS_NAMES = ['client', 'time', 'method', 'path', 'status', 'bytes'];
const BRACKETED = /^([\p{L}_][\p{L}\w.$]{0,80}|[-+][IUD])?[{([](.*)[})\]][,;]?$/u;
/** An object after some words, as in `got: Reading{id=a, ts=4}` or `new Reading("a", 4)`. */
const EMBEDDED = /^([^,"]{1,60}?)[=:\s>]{1,8}([A-Z]\w{2,60}(?:\{[^{}]*\}|\([^(),]*,[^()]*\)))/;
const NAME = /(?<=^|[\s,;|{(])['"]?([\p{L}_][\p{L}\w.]{0,60})['"]? ?[=:](?!\/\/|>) ?/gu;

function unquoted(cell: string): string {
  const text = cell
    .trim()
    .replace(/[,;|]$/, '')
    .trimEnd();
  return text.replace(/^'(.*)'$|^"(.*)"$|^\[(.*)\]$/, '$1$2$3');
}

/** `id='s1', ts=4` or `id: 3, word: x` */
function readNamed(text: string, least: number): Content['fields'] | undefined {
  const names = [...text.matchAll(NAME)];
  const [first] = names;
  if (!first || names.length < least || /\d.*[,;]|[,;].*\d/.test(text.slice(0, Math.min(first.index, 200))))
    return undefined;
  const fields = names.map((match, index): [string, string] => [
    match[1]!,
    unquoted(text.slice(match.index + match[0].length, names[index + 1]?.index)),
  ]);
  const hidesColumns = ([, cell]: [string, string]): boolean =>
    /^[^[(]*, ?\d/.test(cell) && !anySpelling(cell);
  return fields.some(hidesColumns) ? undefined : fields;
}

/** Whether the first bracket closes before the end, as in `(a,1) (b,2)` or `[10:00] a [x]`. */
function closesEarly(inside: string): boolean {
  let depth = 0;
  for (const character of inside) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && --depth < 0) return true;
  }
  return false;
}

/** A record as a program prints it: an access log's line, an object, a tuple, a row or named fields. */
export function readPrinted(written: string): Content | undefined {
  if (!/[=:：{([（]/.test(written)) return undefined;
  const access = ACCESS_LOG.exec(written);
  if (access)
    return { form: 'access', fields: ACCESS_NAMES.map((name, index) => [name, access[index + 1] ?? '']) };
  const text = fold(written);
  const [, type, inside] = BRACKETED.exec(text) ?? [];
  if (inside === undefined || closesEarly(inside)) {
    const [, lead, object] = EMBEDDED.exec(text) ?? [];
    const inner = object === undefined ? undefined : readPrinted(object);
    if (inner) return { ...inner, label: lead === 'new' ? '' : lead?.replace(/\d/g, '') };
    const fields = readNamed(text, 2);
    return fields && { form: 'named', fields };
  }
  const fields = readNamed(inside, type ? 1 : 2);
  return fields
    ? { form: 'named', type, fields }
    : { form: 'tuple', type, fields: [], cells: splitAt(inside, ',').map(unquoted) };
}
