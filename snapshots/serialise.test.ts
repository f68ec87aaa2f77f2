import { expect, test } from 'vitest';
import { serialise } from './serialise';

function serialised(markup: string): string {
  document.body.innerHTML = `<svg>${markup}</svg>`;
  return serialise(document.querySelector('svg')!);
}

test('the same shapes read the same however they are grouped', () => {
  const grouped = `<g transform="translate(10 20)"><g><rect class="b a" width="3.001"></rect></g><g transform="translate(1,1)"><path d="M0 0H5V5l1 1A2 2 0 0 1 -1 -1Z"></path></g></g>`;
  const flat = `<rect width="3" y="20" x="10" class="a b"></rect><path d="M11 21H16V26l1 1A2 2 0 0 1 10 20Z"></path>`;
  for (const markup of [grouped, flat]) {
    expect(serialised(markup).split('\n')).toEqual([
      '<svg x="0" y="0">',
      ' <rect class="a b" width="3" x="10" y="20"/>',
      ' <path d="M11 21H16V26l1 1A2 2 0 0 1 10 20Z"/>',
      '</svg>',
      '',
    ]);
  }
});

test('generated ids are numbered, and labels keep their exact numbers', () => {
  expect(
    serialised('<g id="_r_7_" clip-path="url(#_r_7_)" aria-label="0.999 s"><text>4.999 s</text></g>'),
  ).toContain('<g aria-label="0.999 s" clip-path="url(#id1)" id="id1">\n  <text x="0" y="0">4.999 s</text>');
});
