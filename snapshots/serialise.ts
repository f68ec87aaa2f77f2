/** Attributes whose numbers are coordinates. Those in labels and data are left exact. */
const isGeometry = (name: string): boolean => !/^(aria-|data-|class$|id$)/.test(name);

function rounded(value: string): string {
  return value.replaceAll(/-?\d+(\.\d+)?e-\d+|-?\d+\.\d+/g, (number) =>
    String(Number(Number(number).toFixed(2))),
  );
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

function attributesOf(element: Element, ids: string[]): string {
  const idOf = (id: string): string => (ids.includes(id) ? `id${ids.indexOf(id) + 1}` : id);
  function valueOf(name: string, value: string): string {
    if (name === 'class') return value.split(/\s+/).filter(Boolean).toSorted().join(' ');
    if (name === 'style') value = value.split(/;\s*/).filter(Boolean).toSorted().join('; ');
    if (name === 'id' || name === 'aria-activedescendant') return idOf(value);
    return isGeometry(name) ? rounded(value.replaceAll(/(?<=#)[^)"]+/g, idOf)) : value;
  }
  return element
    .getAttributeNames()
    .toSorted()
    .map((name) => ({ name, value: valueOf(name, element.getAttribute(name) ?? '') }))
    .filter(({ name, value }) => value !== '' || name.startsWith('data-'))
    .map(({ name, value }) => ` ${name}="${escaped(value)}"`)
    .join('');
}

function inline(node: Node, ids: string[]): string {
  if (!(node instanceof Element)) return escaped(node.textContent ?? '');
  const [tag, content] = [node.localName, [...node.childNodes].map((child) => inline(child, ids)).join('')];
  return `<${tag}${attributesOf(node, ids)}${content ? `>${content}</${tag}>` : '/>'}`;
}

function linesOf(element: Element, ids: string[]): string[] {
  const [tag, attributes] = [element.localName, attributesOf(element, ids)];
  if (tag !== 'g' && (tag === 'text' || element.children.length === 0)) return [inline(element, ids)];
  const inner = [...element.children].flatMap((child) => linesOf(child, ids));
  if (inner.length === 0 || (tag === 'g' && attributes === '')) return inner;
  return [`<${tag}${attributes}>`, ...inner.map((line) => ` ${line}`), `</${tag}>`];
}

/**
 * One element a line, in a form that changes with the picture and not with how components are grouped:
 * numbers are rounded, attributes sorted, generated ids numbered, and bare or empty groups left out.
 */
export function serialise(svg: Element): string {
  const ids = [...svg.querySelectorAll('[id]')].map(({ id }) => id);
  return `${linesOf(svg, ids).join('\n')}\n`;
}
