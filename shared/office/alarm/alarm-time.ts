import { Refusal } from '../../base/refusal';
import { HOUR, MINUTE } from '../../base/time/durations';
import { readPastTime, type TimeContext } from '../../base/time/read-time';
import { instantsOf } from '../../base/time/wall-clock';

const MONTHS = 'jan feb mär apr mai jun jul aug sep okt nov dez'.split(' ');
const DATES = [
  /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/,
  /(?<![\d.])(?<day>\d\d?)[./-](?<month>\d\d?)(?:[./-](?<year>\d{4}|\d\d)(?![\d:])|\.(?!\d))/,
  /(?<![\d.])(?<day>\d\d?)\.? ?(?<month>jan|feb|mär|apr|mai|jun|jul|aug|sep|okt|nov|dez)\p{L}*\.?(?: (?<year>\d{4}))?/iu,
];
const CLOCK =
  /(?<![\d:.+])([01]?\d|2[0-3])(?::|\.(?=\d\d Uhr)|(?<=\.\d{2,4},? \d\d?)\.)([0-5]\d)(?:[:.]([0-5]\d))?(?![\d:])/;
const OFFSET = /^(?:[.,]\d+)?(?: ?(?:Z|UTC|GMT)\b)?(?: ?([+-])(0\d):?00\b)?/;
/** A time so little ahead is a clock that differs, and not yesterday's alarm. */
const MAY_LIE_AHEAD = 2 * HOUR;
const HALF_A_YEAR = 183 * 24 * HOUR;

/** Midnight on the wall clock. A date without a year is the nearest such day; NaN if there is no such day. */
function dayIn(text: string, now: number): number | undefined {
  const date = DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!date) return undefined;
  const month = (MONTHS.indexOf(date.month?.toLowerCase() ?? '') + 1 || Number(date.month)) - 1;
  const thisYear = new Date(now).getUTCFullYear();
  const years = date.year
    ? [Number(date.year.padStart(4, '20'))]
    : [thisYear, thisYear - 1, thisYear + 1];
  const day = years
    .filter((year) => year >= 2000 && year <= 2099)
    .map((year) => Date.UTC(year, month, Number(date.day)))
    .find((wall) => date.year !== undefined || Math.abs(wall - now) <= HALF_A_YEAR);
  return day !== undefined && new Date(day).getUTCMonth() === month ? day : NaN;
}

/** How far the clock is ahead of UTC, if the text after it says so. */
function offsetIn(after: string): number | undefined {
  const [stated = '', sign, hours] = OFFSET.exec(after) ?? [];
  if (hours !== undefined) return Number(`${sign}${hours}`) * HOUR;
  return /[A-Z]/.test(stated) ? 0 : undefined;
}

function latestAt(clock: string, now: number, zone: string): number | undefined {
  const latest = now + MAY_LIE_AHEAD;
  try {
    return readPastTime(clock, { now: latest, zone, field: 'alarmAt' }) ?? latest;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The time in `text`, on the day that it or `dateText` names, or else its latest occurrence. */
export function readAlarmTime(
  text: string,
  dateText: string,
  { now, zone }: Omit<TimeContext, 'field'>,
): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [clock, hour, minute, second = '0'] = match;
  const after = text.slice(match.index + clock.length);
  const offset = offsetIn(after);
  const day = dayIn(`${text.slice(0, match.index)} ; ${after}`, now) ?? dayIn(dateText, now);
  if (day === undefined)
    return offset === undefined ? latestAt(`${hour}:${minute}`, now, zone) : undefined;
  if (Number.isNaN(day)) return undefined;
  const wall = day + Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * 1000;
  if (offset !== undefined) return wall - offset;
  const instants = instantsOf(wall, zone);
  return instants.findLast((at) => at <= now) ?? instants[0];
}
