export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const QUARTER_HOUR = 15 * MINUTE;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Needs no time zone, since all zones in use differ from UTC by whole quarter hours. */
export function lastFullQuarter(at: number): number {
  return Math.floor(at / QUARTER_HOUR) * QUARTER_HOUR;
}

export function nextFullQuarter(at: number): number {
  return lastFullQuarter(at) + QUARTER_HOUR;
}

export function sameMinute(a: number, b: number): boolean {
  return Math.floor(a / MINUTE) === Math.floor(b / MINUTE);
}

/** `7 min`, `2 h 05` or `3 Tage`, rounded down. */
export function formatDuration(millis: number): string {
  const minutes = Math.floor(Math.max(0, millis) / MINUTE);
  if (minutes < 100) return `${minutes} min`;
  if (millis >= 2 * DAY) return `${Math.floor(millis / DAY)} Tage`;
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')}`;
}

/** Rounded up, so that something still ahead never reads "0 min". */
export function formatRemaining(millis: number): string {
  return formatDuration(Math.ceil(millis / MINUTE) * MINUTE);
}

/** A rough length, whatever its sign. */
export function describeSpan(span: number): string {
  const length = Math.abs(span);
  if (length >= 2 * DAY) return `${Math.round(length / DAY)} Tage`;
  if (length >= 2 * HOUR) return `${Math.round(length / HOUR)} h`;
  return length >= MINUTE
    ? `${Math.round(length / MINUTE)} min`
    : `${Math.round(length / SECOND)} s`;
}
