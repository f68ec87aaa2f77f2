/** Where an element's own origin lies in the picture. */
interface Offset {
  x: number;
  y: number;
}

const ORIGIN: Offset = { x: 0, y: 0 };
const NUMBER = /-?(?:\d*\.)?\d+(?:e-?\d+)?/g;
const TRANSLATION = /^translate\(([^\s,)]+)(?:[\s,]+([^\s)]+))?\)$/;

/** The attributes that place each shape. Those left out of the markup are 0. */
const PLACES: Record<string, string[]> = {
  svg: ['x', 'y'],
  rect: ['x', 'y'],
  text: ['x', 'y'],
  circle: ['cx', 'cy'],
  line: ['x1', 'y1', 'x2', 'y2'],
};

/** Which of an absolute path command's numbers are coordinates. Other commands take pairs. */
const AXES: Record<string, string> = { H: 'x', V: 'y', A: '-----xy' };

function movedPath(path: string, offset: Offset): string {
  return path.replaceAll(/([A-DF-Z])([^a-df-zA-DF-Z]*)/g, (_, command: string, numbers: string) => {
    const axes = AXES[command] ?? 'xy';
    const moved = (numbers.match(NUMBER) ?? []).map((number, index) => {
      const axis = axes[index % axes.length];
      return Number(number) + (axis === 'x' || axis === 'y' ? offset[axis] : 0);
    });
    return command + moved.join(' ');
  });
}

/** An element's attributes with the translations around it added in, and the offset left for its children. */
function place(element: Element, outer: Offset): { attributes: Map<string, string>; offset: Offset } {
  const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  const transform = attributes.get('transform');
  const [translation, x = 0, y = 0] = TRANSLATION.exec(transform ?? '') ?? [];
  if (transform && !translation) {
    attributes.set('transform', `translate(${outer.x} ${outer.y}) ${transform}`);
    return { attributes, offset: ORIGIN };
  }
  attributes.delete('transform');
  const offset = { x: outer.x + Number(x), y: outer.y + Number(y) };
  for (const name of PLACES[element.localName] ?? [])
    attributes.set(name, String(Number(attributes.get(name) ?? 0) + offset[name.includes('x') ? 'x' : 'y']));
  const path = attributes.get('d');
  if (path) attributes.set('d', movedPath(path, offset));
  return { attributes, offset: element.localName === 'svg' ? ORIGIN : offset };
}

/** Rounds twice, so that a sum's last bit cannot tip a half the other way. */
function rounded(text: string): string {
  return text.replaceAll(NUMBER, (number) =>
    String(Math.round(Number((Number(number) * 100).toFixed(4))) / 100),
  );
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

function normalised(name: string, value: string, ids: string[]): string {
  const numbered = (id: string): string => `id${ids.indexOf(id) + 1}`;
  if (name === 'class') return value.split(/\s+/).filter(Boolean).toSorted().join(' ');
  if (name === 'style') return rounded(value.split(/;\s*/).filter(Boolean).toSorted().join('; '));
  if (name === 'id' || name === 'aria-activedescendant') return numbered(value);
  if (value.startsWith('url(#')) return value.replace(/(?<=#)[^)]+/, numbered);
  return /^(aria|data)-/.test(name) ? value : rounded(value);
}

function written(attributes: Map<string, string>, ids: string[]): string {
  return [...attributes]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .filter(([name, value]) => value.trim() !== '' || name.startsWith('data-'))
    .map(([name, value]) => ` ${name}="${escaped(normalised(name, value, ids))}"`)
    .join('');
}

function linesOf(node: Node, outer: Offset, ids: string[]): string[] {
  if (!(node instanceof Element)) return [escaped(node.textContent ?? '')];
  const { attributes, offset } = place(node, outer);
  const [tag, head] = [node.localName, written(attributes, ids)];
  const inner = [...node.childNodes].flatMap((child) => linesOf(child, offset, ids));
  if (tag === 'g' && (head === '' || inner.length === 0)) return inner;
  if (inner.join('') === '') return [`<${tag}${head}/>`];
  if (['text', 'tspan', 'title'].includes(tag)) return [`<${tag}${head}>${inner.join('')}</${tag}>`];
  return [`<${tag}${head}>`, ...inner.map((line) => ` ${line}`), `</${tag}>`];
}

/**
 * One element a line, in a form that changes with the picture and not with how components are grouped.
 * Translations are added into the shapes, numbers rounded, attributes sorted, generated ids numbered,
 * and bare or empty groups left out.
 */
export function serialise(svg: Element): string {
  const ids = [...svg.querySelectorAll('[id]')].map(({ id }) => id);
  return `${linesOf(svg, ORIGIN, ids).join('\n')}\n`;
}
