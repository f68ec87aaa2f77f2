const YEAR_10000 = Date.UTC(10_000, 0);
const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** `2024-03-01 10:00:01.000` */
export function dateTime(time: number, zone: string): string {
  if (Math.abs(time) > 8.64e15) return String(time);
  // The first use of `Intl` loads its data, which a page that is just opening can do without.
  if (zone === 'UTC' && time >= 0 && time < YEAR_10000)
    return new Date(time).toISOString().replace('T', ' ').slice(0, -1);
  const format =
    dateFormats.get(zone) ??
    // Swedish writes dates in the ISO order.
    new Intl.DateTimeFormat('sv-SE', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
  dateFormats.set(zone, format);
  return `${format.format(time)}.${String(((time % 1000) + 1000) % 1000).padStart(3, '0')}`;
}

export function isZone(zone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: zone }));
  } catch {
    return false;
  }
}
