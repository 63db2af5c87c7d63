import { Refusal } from '../refusal';
import { quoted } from '../text/phrases';
import { DAY, MINUTE, sameMinute } from './durations';
import { formatDateTime } from './format-time';
import { instantsOf, wallClock } from './wall-clock';

/** Watches on scene differ, so a time may lie this far ahead and still mean "just now". */
const TOLERANCE = 5 * MINUTE;

const MONTHS = 'jan feb mar|mär|mrz apr mai|may jun jul aug sep okt|oct nov dez|dec'
  .split(' ')
  .map((spellings) => spellings.split('|'));
const BARE = /^(\d{1,2})[:.,]?(\d{2})$/;
const TACTICAL = /^(\d{2})(\d{2})(\d{2})(?:([a-zä]{3})(\d{2}|\d{4}))?$/;

export interface TimeContext {
  readonly now: number;
  readonly zone: string;
  readonly field: string;
}

/** The wall-clock readings near `now` that the text can stand for, in ascending order. */
function readings(text: string, today: Date): number[] {
  const year = today.getUTCFullYear();
  const month = today.getUTCMonth();
  const onDay = (y: number, m: number, day: number, hour: number, minute: number): number[] => {
    const wall = Date.UTC(y, m, day, hour, minute);
    return hour < 24 && minute < 60 && new Date(wall).getUTCDate() === day ? [wall] : [];
  };

  const bare = BARE.exec(text.replace(/^24(?=[:.,]?00$)/, '00'));
  if (bare) {
    const walls = onDay(year, month, today.getUTCDate(), Number(bare[1]), Number(bare[2]));
    return walls.flatMap((wall) => [wall - DAY, wall, wall + DAY]);
  }
  const tactical = TACTICAL.exec(text);
  if (!tactical) return [];
  const [, day, hour, minute, monthName, yearDigits] = tactical;
  const inMonth = (y: number, m: number): number[] =>
    onDay(y, m, Number(day), Number(hour), Number(minute));
  if (monthName === undefined) {
    return [-2, -1, 0, 1, 2].flatMap((shift) => inMonth(year, month + shift));
  }
  const namedMonth = MONTHS.findIndex((spellings) => spellings.includes(monthName));
  const namedYear = Number(yearDigits?.padStart(4, '20'));
  return namedMonth < 0 || namedYear < 2000 || namedYear > 2099
    ? []
    : inMonth(namedYear, namedMonth);
}

interface Candidate {
  readonly at: number;
  /** This time does not exist, as the clocks went forward. `at` is then approximate. */
  readonly skipped: boolean;
}

function candidates(typed: string, { now, zone, field }: TimeContext): Candidate[] {
  const text = typed
    .normalize('NFC')
    .toLowerCase()
    .replace(/\s+|uhr/g, '');
  const today = wallClock(now, zone);
  const found = readings(text, today).flatMap((wall): Candidate[] => {
    const instants = instantsOf(wall, zone);
    return instants.length > 0
      ? instants.map((at) => ({ at, skipped: false }))
      : [{ at: wall - (today.getTime() - now), skipped: true }];
  });
  if (found.length > 0) return found;
  throw new Refusal(
    `${quoted(typed.trim())} ist keine Uhrzeit. Beispiele: 1405, 14:05 oder 201405dez26.`,
    field,
  );
}

function existing({ at, skipped }: Candidate, field: string): number {
  if (skipped) throw new Refusal('Diese Uhrzeit entfällt durch die Zeitumstellung.', field);
  return at;
}

/**
 * Reads when something happened: the latest occurrence of the typed time. Empty text or the current
 * minute gives `undefined`, meaning "now", so that it sorts after entries made seconds ago.
 */
export function readPastTime(typed: string, context: TimeContext): number | undefined {
  if (typed.trim() === '') return undefined;
  const { now, zone, field } = context;
  const all = candidates(typed, context);
  const found = all.findLast(({ at }) => at <= now + TOLERANCE);
  if (!found) {
    throw new Refusal(`${formatDateTime(all[0]?.at ?? now, zone)} liegt in der Zukunft.`, field);
  }
  const at = existing(found, field);
  return sameMinute(at, now) ? undefined : at;
}

/** A deadline: the next occurrence of the typed time after `now`, or `+10` or `10` for ten minutes on. */
export function readDeadline(typed: string, context: TimeContext): number | undefined {
  if (typed.trim() === '') return undefined;
  const { now, zone, field } = context;
  const relative = /^(?:\+\s*|(?=\d{1,2}$|\d+\s*min))(\d{1,4})\s*(?:min\w*\.?)?$/i.exec(
    typed.trim(),
  );
  if (relative) return now + Number(relative[1]) * MINUTE;
  const all = candidates(typed, context);
  const found = all.find(({ at }) => at >= now || sameMinute(at, now));
  if (!found) {
    throw new Refusal(`${formatDateTime(all[0]?.at ?? now, zone)} ist schon vorbei.`, field);
  }
  return existing(found, field);
}
