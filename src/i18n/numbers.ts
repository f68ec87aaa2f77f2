export function figure(number: number): string {
  return number.toLocaleString('en-US');
}

/** In English: "1 record", "1,200 records" */
export function count(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? '' : 's'}`;
}
