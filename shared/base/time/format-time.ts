import { TZDate } from '@date-fns/tz';
import { format } from 'date-fns/format';
import { instantsOf, offsetMinutes, wallClock } from './wall-clock';

const OFFSET_NAMES: Readonly<Record<number, string>> = { 60: 'MEZ', 120: 'MESZ' };

/** `14:05`. In the hour that a clock change repeats, the zone's name tells the two apart. */
export function formatClock(at: number, zone: string): string {
  const wall = wallClock(at, zone);
  const clock = wall.toISOString().slice(11, 16);
  if (instantsOf(wall.getTime(), zone).length < 2) return clock;
  const name = OFFSET_NAMES[offsetMinutes(at, zone)] ?? format(new TZDate(at, zone), 'OOO');
  return `${clock} ${name}`;
}

/** `2026-03-14`, for file names and for comparing days. */
export function isoDay(at: number, zone: string): string {
  return wallClock(at, zone).toISOString().slice(0, 10);
}

export function formatDate(at: number, zone: string): string {
  return isoDay(at, zone).split('-').reverse().join('.');
}

export function formatDateTime(at: number, zone: string): string {
  return `${formatDate(at, zone)} ${formatClock(at, zone)}`;
}

/** The time alone on the day of `reference`; otherwise with day and month in front. */
export function formatTime(at: number, zone: string, reference: number): string {
  if (isoDay(at, zone) === isoDay(reference, zone)) return formatClock(at, zone);
  const date = formatDate(at, zone);
  const sameYear = date.slice(6) === formatDate(reference, zone).slice(6);
  return `${sameYear ? date.slice(0, 6) : date} ${formatClock(at, zone)}`;
}

const TACTICAL_MONTHS = 'jan feb mrz apr mai jun jul aug sep okt nov dez'.split(' ');

/** `201405dez26`, which reads back as the same minute on any later day. */
export function formatTactical(at: number, zone: string): string {
  const wall = wallClock(at, zone);
  const iso = wall.toISOString();
  const month = TACTICAL_MONTHS[wall.getUTCMonth()] ?? '';
  return iso.slice(8, 16).replace(/\D/g, '') + month + iso.slice(2, 4);
}
