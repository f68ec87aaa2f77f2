/** Written where they differ from the parent's. */
// prettier-ignore
const INHERITED = [
  'color', 'fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray',
  'stroke-dashoffset', 'stroke-linecap', 'stroke-linejoin', 'paint-order', 'visibility', 'shape-rendering',
  'font-family', 'font-size', 'font-style', 'font-weight', 'letter-spacing', 'text-anchor', 'dominant-baseline',
];
/** Inherited too, but with no attribute of their own. */
const STYLE_ONLY = ['font-variant-numeric', 'font-variant-ligatures', 'text-transform', 'white-space'];
/** Written where they differ from these. */
const OWN = {
  opacity: '1',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'text-decoration-line': 'none',
};
/** A diagram may set these in CSS, in order to animate them. */
const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r'];
const SCREEN_ATTRIBUTES = /^(class|style|tabindex|role|pointer-events|aria-.*|data-.*)$/;

/** Tailwind mixes colours in spaces that slide programs do not know. */
function plainColour(value: string): string {
  if (!/^(oklab|oklch|lab|lch|color)\(/.test(value)) return value;
  const context = document.createElement('canvas').getContext('2d')!;
  context.fillStyle = value;
  context.fillRect(0, 0, 1, 1);
  const pixel = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${Array.from(pixel, (byte, channel) => (channel < 3 ? byte : (byte / 255).toFixed(3))).join(', ')})`;
}

function portable(value: string): string {
  return plainColour(value)
    .replace(/^url\(".*?(#[^"]*)"\)/, 'url($1)')
    .replace(/(\d)px/g, '$1');
}

/** Where CSS has moved an element to, whatever its origin or motion path. */
function transformOf(element: SVGGraphicsElement): string | undefined {
  const [own, parents] = [
    element.getScreenCTM(),
    (element.parentNode as SVGGraphicsElement).getScreenCTM?.(),
  ];
  if (!own || !parents) return undefined;
  const { a, b, c, d, e, f } = parents.inverse().multiply(own);
  return `matrix(${[a, b, c, d, e, f].map((number) => Number(number.toFixed(4))).join(' ')})`;
}

/** Writes how `source` looks into the attributes of its `copy`, which then needs no style sheet. */
export function resolveStyles(
  source: SVGElement,
  copy: Element,
  style: CSSStyleDeclaration,
  parent?: CSSStyleDeclaration,
): void {
  for (const name of copy.getAttributeNames()) if (SCREEN_ATTRIBUTES.test(name)) copy.removeAttribute(name);
  const differs = (name: string): boolean => style.getPropertyValue(name) !== parent?.getPropertyValue(name);
  const write = (name: string, attribute = name): void =>
    copy.setAttribute(attribute, portable(style.getPropertyValue(name)));

  for (const name of INHERITED) {
    if (differs(name)) write(name);
    else copy.removeAttribute(name);
  }
  for (const [name, usual] of Object.entries(OWN)) {
    if (style.getPropertyValue(name) !== usual || copy.hasAttribute(name))
      write(name, name.replace('-line', ''));
  }
  const declarations = STYLE_ONLY.filter(differs).map((name) => `${name}:${style.getPropertyValue(name)}`);
  if (declarations.length > 0) copy.setAttribute('style', declarations.join(';'));
  if (!parent) return;

  for (const name of GEOMETRY) if (source.style.getPropertyValue(name)) write(name);
  const mayBeMoved = source.hasAttribute('style') || source.hasAttribute('class');
  const isMoved =
    mayBeMoved &&
    [style.transform, style.translate, style.scale, style.rotate].some((value) => value !== 'none');
  const transform = isMoved && source instanceof SVGGraphicsElement && transformOf(source);
  if (transform) copy.setAttribute('transform', transform);
}
