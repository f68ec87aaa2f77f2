export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

export const row = (what: string, measured: string, target: string): void =>
  console.log(`| ${what} | ${measured} | ${target} |`);
