/** Sets things of these widths side by side, starting a new row when the next does not fit. */
export function flowRows(widths: number[], room: number, spacing: number): { x: number; row: number }[] {
  let [next, row] = [0, 0];
  return widths.map((width) => {
    if (next > 0 && next + width > room) [next, row] = [0, row + 1];
    const x = next;
    next += width + spacing;
    return { x, row };
  });
}
