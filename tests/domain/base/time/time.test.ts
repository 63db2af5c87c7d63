import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatClock, formatTactical, formatTime } from '../../../../shared/base/time/format-time';
import { readDeadline, readPastTime } from '../../../../shared/base/time/read-time';

const zone = 'Europe/Berlin';
const context = (now) => ({ now: Date.parse(now), zone, field: 'time' });
const past = (typed, now = '2026-12-20T14:30+01:00') => readPastTime(typed, context(now));
const deadline = (typed, now = '2026-12-20T14:30+01:00') => readDeadline(typed, context(now));

describe('a typed time', () => {
  test.each([
    '1405',
    '14:05',
    '14.05',
    ' 14:05 Uhr',
    '201405',
    '201405dez26',
    '201405DEC26',
    '20 1405 Dez 2026',
  ])('%s is five past two today', (typed) =>
    expect(past(typed)).toBe(Date.parse('2026-12-20T14:05+01:00')),
  );

  test.each([
    ['905', '2026-12-20T14:30+01:00', '2026-12-20T09:05+01:00'],
    ['1434', '2026-12-20T14:30+01:00', '2026-12-20T14:34+01:00'],
    ['1440', '2026-12-20T14:30+01:00', '2026-12-19T14:40+01:00'],
    ['2355', '2027-01-01T00:10+01:00', '2026-12-31T23:55+01:00'],
    ['0001', '2026-12-31T23:58+01:00', '2027-01-01T00:01+01:00'],
    ['2400', '2027-01-01T00:10+01:00', '2027-01-01T00:00+01:00'],
    ['312355', '2027-01-01T00:10+01:00', '2026-12-31T23:55+01:00'],
    ['312355', '2026-03-01T00:10+01:00', '2026-01-31T23:55+01:00'],
    ['141405mär26', '2026-12-20T14:30+01:00', '2026-03-14T14:05+01:00'],
    ['0155', '2026-03-29T03:10+02:00', '2026-03-29T01:55+01:00'],
    ['0250', '2026-10-25T02:10+01:00', '2026-10-25T02:50+02:00'],
    ['0205', '2026-10-25T02:10+01:00', '2026-10-25T02:05+01:00'],
  ])('%s at %s is its most recent occurrence', (typed, now, meant) => {
    expect(past(typed, now)).toBe(Date.parse(meant));
  });

  test('nothing, or the running minute, is now', () => {
    expect(past('')).toBeUndefined();
    expect(past('1430', '2026-12-20T14:30:40+01:00')).toBeUndefined();
  });

  test.each([
    '14',
    '2460',
    '2505',
    '14:5',
    'gleich',
    '321405',
    '301405feb26',
    '201405xyz26',
    '-905',
    '14055',
  ])('%s is refused', (typed) => expect(() => past(typed)).toThrow('ist keine Uhrzeit'));

  test('a date in the future and the hour skipped in spring are refused', () => {
    expect(() => past('211405dez26')).toThrow('Zukunft');
    expect(() => past('0230', '2026-03-29T03:10+02:00')).toThrow('Zeitumstellung');
  });

  test('every minute of a year reads back from its tactical spelling', () => {
    const start = Date.parse('2026-01-01T00:00Z');
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 525_600 }), (minute) => {
        const at = start + minute * 60_000;
        const read = readPastTime(formatTactical(at, zone), { now: at + 600_000, zone, field: '' });
        expect(read).toBe(at);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a deadline', () => {
  test.each([
    ['1445', '2026-12-20T14:30+01:00', '2026-12-20T14:45+01:00'],
    ['1430', '2026-12-20T14:30:30+01:00', '2026-12-20T14:30+01:00'],
    ['0010', '2026-12-20T23:55+01:00', '2026-12-21T00:10+01:00'],
    ['10', '2026-12-20T14:30+01:00', '2026-12-20T14:40+01:00'],
    ['+5 min', '2026-12-20T14:30+01:00', '2026-12-20T14:35+01:00'],
    ['+10', '2026-03-29T01:55+01:00', '2026-03-29T03:05+02:00'],
    ['0210', '2026-10-25T02:50+02:00', '2026-10-25T02:10+01:00'],
  ])('%s at %s is its next occurrence', (typed, now, meant) => {
    expect(deadline(typed, now)).toBe(Date.parse(meant));
  });

  test('cannot be a date that is over', () => {
    expect(() => deadline('191405dez26')).toThrow('schon vorbei');
  });
});

test('the repeated hour is shown with its zone, and another day with its date', () => {
  expect(formatClock(Date.parse('2026-10-25T02:30+02:00'), zone)).toBe('02:30 MESZ');
  expect(formatClock(Date.parse('2026-10-25T02:30+01:00'), zone)).toBe('02:30 MEZ');
  const evening = Date.parse('2026-12-20T23:50+01:00');
  expect(formatTime(evening + 900_000, zone, evening)).toBe('21.12. 00:05');
});
