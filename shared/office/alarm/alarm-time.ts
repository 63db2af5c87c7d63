import { Refusal } from '../../base/refusal';
import { readPastTime, type TimeContext } from '../../base/time/read-time';
import { instantsOf } from '../../base/time/wall-clock';

const GERMAN_DATE = /(?<![\d.])(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)(?![\d:])/;
const ISO_DATE = /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/;
const CLOCK = /(?<![\d:.])([01]?\d|2[0-3])(?::|\.(?=\d\d Uhr))([0-5]\d)(?::([0-5]\d))?(?![\d:])/;

export const hasClock = (text: string): boolean => CLOCK.test(text);

/** The time in `text`, on the day that it or `dateText` names, or else its latest occurrence. */
export function readAlarmTime(
  text: string,
  dateText: string,
  { now, zone }: Omit<TimeContext, 'field'>,
): number | undefined {
  const [, hour, minute, second = '0'] = CLOCK.exec(text) ?? [];
  if (hour === undefined || minute === undefined) return undefined;
  const dated = `${text} ${dateText}`;
  const date = (GERMAN_DATE.exec(dated) ?? ISO_DATE.exec(dated))?.groups;
  if (!date) {
    try {
      return readPastTime(`${hour}:${minute}`, { now, zone, field: 'alarmAt' }) ?? now;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
  const year = Number(date.year?.padStart(4, '20'));
  const month = Number(date.month) - 1;
  const wall = Date.UTC(
    year,
    month,
    Number(date.day),
    Number(hour),
    Number(minute),
    Number(second),
  );
  if (year < 2000 || year > 2099 || new Date(wall).getUTCMonth() !== month) return undefined;
  if (/T[\d:.]+Z/.test(text)) return wall;
  const instants = instantsOf(wall, zone);
  return instants.findLast((at) => at <= now) ?? instants[0];
}
