import { tzOffset } from '@date-fns/tz';
import { DAY, lastFullQuarter, MINUTE } from './durations';

const offsets = new Map<string, number>();

/** Asking `Intl` is slow, and an offset only ever changes on a full quarter hour. */
export function offsetMinutes(at: number, zone: string): number {
  const key = `${zone} ${lastFullQuarter(at)}`;
  const offset = offsets.get(key) ?? tzOffset(zone, new Date(at));
  offsets.set(key, offset);
  return offset;
}

/** What a wall clock in the zone shows, as the UTC fields of a date. */
export function wallClock(at: number, zone: string): Date {
  return new Date(at + offsetMinutes(at, zone) * MINUTE);
}

/**
 * The instants at which a wall clock shows `wall`: none in spring's skipped hour, two in autumn's
 * repeated one.
 */
export function instantsOf(wall: number, zone: string): number[] {
  const nearby = new Set([offsetMinutes(wall - DAY, zone), offsetMinutes(wall + DAY, zone)]);
  return [...nearby]
    .map((offset) => wall - offset * MINUTE)
    .filter((at) => wallClock(at, zone).getTime() === wall)
    .sort((a, b) => a - b);
}
