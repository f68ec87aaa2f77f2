import { linkTo, type Address } from '../../scenario/address';

/** The length of the shortest message that common chat tools carry. */
export const CHAT_LENGTH = 2000;
/** What the largest QR code holds at the lowest error correction. */
export const QR_LENGTH = 2953;
/** From here on a code's squares are too small to scan at the dialog's size. */
export const DENSE_QR_LENGTH = 520;

function attribute(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('"', '&quot;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export interface LinkChoices {
  atStep: boolean;
  language: string | undefined;
}

/** What is on screen, less how this reader happens to be showing it. */
export function addressToShare(address: Address, { atStep, language }: LinkChoices): Address {
  return {
    ...address,
    position: atStep ? address.position : undefined,
    language,
    mode: undefined,
    beside: undefined,
  };
}

export function embedSnippet(base: string, address: Address, title: string): string {
  const source = attribute(linkTo(base, { ...address, mode: 'embed' }));
  return `<iframe src="${source}" title="${attribute(title)}" width="100%" height="600" style="border: 0" loading="lazy"></iframe>`;
}
