import { utmref } from '../../base/place/format-place';
import { sameName } from '../../base/text/names';
import { shortened } from '../../base/text/phrases';
import { describeSpan, HOUR, MINUTE } from '../../base/time/durations';
import { formatDateTime } from '../../base/time/format-time';
import { declaredLevel } from '../../coordination/alerting/alerting';
import type { IncidentState } from '../../engine/state';
import { NO_PLAN } from '../../plans/plan';
import { rankOf } from '../../plans/suggestion';
import { stands } from '../../record/facts';
import { DETAIL_LABELS, incidentPlace } from '../../scene/incident/incident';
import { fleet } from '../../scene/vehicles/fleet';
import { guessVehicleType } from '../../scene/vehicles/types';
import type { VehicleData } from '../../scene/vehicles/vehicle';
import { vehicleFinder } from './call-signs';
import type { AlarmInput } from './commands';
import { levelOfKeyword } from './keyword-level';
import type { Alarm } from './read-alarm';

const LONGEST_NAME = 120;
const OLD_AFTER = 12 * HOUR;
const CLOCKS_DIFFER = 5 * MINUTE;
export const OTHER_TYPE = 'Sonstige';
const UNSURE = 'Könnte zum Melder, zur Leitstelle oder zu einem Treffpunkt gehören.';
const CALLED_OFF = /abbestellt|storniert|abgebrochen|zurückgenommen/i;
/** The plan's numbers for the types of vehicle do not hold for fire engines. */
const FIRE_SERVICE = /\b(?:Florian|FL|FF|H?LF|TLF|DL[AK]*|RW|TSF|WLF)\b/i;

export interface Offer {
  readonly key:
    'keyword' | 'location' | 'dispatchNumber' | 'alarmAt' | 'place' | 'message' | 'level';
  readonly label: string;
  readonly value: string;
  /** Whether it starts out ticked. */
  readonly ticked: boolean;
  /** Why it is not. */
  readonly doubt?: string;
}

export interface VehicleOffer {
  readonly vehicle: VehicleData;
  readonly ticked: boolean;
}

/** What an alarm would add to an incident. What the incident holds already is left out. */
export interface Offers {
  readonly values: readonly Offer[];
  readonly vehicles: readonly VehicleOffer[];
  /** Set if the alarm seems to be another incident's. Nothing is ticked then. */
  readonly warning?: string;
}

function offer(
  key: Offer['key'],
  label: string,
  value: string,
  present = '',
  doubt?: string,
): Offer[] {
  if (value === '' || sameName(value, present)) return [];
  const reason = doubt ?? (present === '' ? undefined : `Bisher: ${present}`);
  return [{ key, label, value, ticked: reason === undefined, doubt: reason }];
}

function valueOffers(state: IncidentState, alarm: Alarm, now: number): Offer[] {
  const { details, plan, zone } = state;
  const text = (key: 'keyword' | 'location' | 'dispatchNumber', doubt?: string): Offer[] =>
    offer(key, DETAIL_LABELS[key], shortened(alarm[key], LONGEST_NAME), details[key], doubt);
  const unsure = (key: Alarm['unsure'][number]): string | undefined =>
    alarm.unsure.includes(key) ? UNSURE : undefined;
  const time = (at?: number | null): string => (at ? formatDateTime(at, zone) : '');
  const ahead = (alarm.alarmAt ?? now) > now + CLOCKS_DIFFER ? 'Liegt in der Zukunft.' : undefined;
  const place = incidentPlace(state);
  const isLogged = state.lines.some((line) => line.text === alarm.message && stands(state, line));
  const level = levelOfKeyword(plan, alarm.keyword)?.name;
  const isHigher = rankOf(plan, level) > rankOf(plan, declaredLevel(state));
  return [
    ...text('keyword'),
    ...text('location', unsure('location')),
    ...text('dispatchNumber'),
    ...offer('alarmAt', DETAIL_LABELS.alarmAt, time(alarm.alarmAt), time(details.alarmAt), ahead),
    ...offer(
      'place',
      'Koordinaten',
      alarm.place ? utmref(alarm.place) : '',
      place && utmref(place),
      unsure('place'),
    ),
    ...offer('message', 'Meldung', isLogged ? '' : alarm.message),
    ...offer(
      'level',
      'Stufe',
      (isHigher && level) || '',
      '',
      'Vorschlag nach dem Stichwort. Nur ankreuzen, wenn so alarmiert ist.',
    ),
  ];
}

function vehicleOffers(
  state: IncidentState,
  alarm: Alarm,
  master: readonly VehicleData[],
): VehicleOffer[] {
  const inMasterData = vehicleFinder(master);
  const inIncident = vehicleFinder(fleet(state));
  const offers: VehicleOffer[] = [];
  for (const { callSign: given, remark } of alarm.vehicles) {
    const known = inMasterData(given);
    const { callSign = given, crew = null, strength = null, module = '' } = known ?? {};
    const isOffered = vehicleFinder(offers.map(({ vehicle }) => vehicle))(callSign) !== undefined;
    if (isOffered || inIncident(given) || inIncident(callSign)) continue;
    const row = `${remark} ${given}`;
    const type =
      known?.type ?? guessVehicleType(FIRE_SERVICE.test(row) ? NO_PLAN : state.plan, row);
    const vehicle = { callSign, type: type || OTHER_TYPE, crew, strength, module };
    offers.push({ vehicle, ticked: type !== '' && !CALLED_OFF.test(row) });
  }
  return offers;
}

function warningFor(
  { details, openedAt }: IncidentState,
  alarm: Alarm,
  now: number,
): string | undefined {
  if (alarm.several) return 'Der Text enthält mehrere Alarme. Bitte nur einen einfügen.';
  const digits = (number: string): string => number.replace(/\D/g, '');
  const numbers = [details.dispatchNumber, alarm.dispatchNumber].map(digits);
  if (!numbers.includes('') && numbers[0] !== numbers[1])
    return `Dieser Einsatz hat die Leitstellen-Nr. ${details.dispatchNumber}. Gehört der Alarm zu einem anderen?`;
  const { alarmAt = now } = alarm;
  if ((openedAt || now) - alarmAt > OLD_AFTER)
    return `Dieser Alarm ist ${describeSpan(now - alarmAt)} alt. Ist es der richtige?`;
  return undefined;
}

export function offersOf(
  state: IncidentState,
  alarm: Alarm,
  master: readonly VehicleData[],
  now: number,
): Offers {
  const warning = warningFor(state, alarm, now);
  const unlessWarned = <One extends { ticked: boolean }>(one: One): One =>
    warning ? { ...one, ticked: false } : one;
  return {
    values: valueOffers(state, alarm, now).map(unlessWarned),
    vehicles: vehicleOffers(state, alarm, master).map(unlessWarned),
    warning,
  };
}

/** The input of `takeAlarm` for the ticked offers, whose texts the crew may have changed. */
export function acceptance(alarm: Alarm, { values, vehicles }: Offers): AlarmInput {
  const valueOf = (wanted: Offer['key']): string | undefined =>
    values.find(({ key, ticked }) => ticked && key === wanted)?.value;
  return {
    keyword: valueOf('keyword'),
    location: valueOf('location'),
    dispatchNumber: valueOf('dispatchNumber'),
    alarmAt: valueOf('alarmAt') === undefined ? undefined : alarm.alarmAt,
    place: valueOf('place') === undefined ? undefined : alarm.place,
    message: valueOf('message'),
    level: valueOf('level'),
    vehicles: vehicles.flatMap(({ vehicle, ticked }) => (ticked ? vehicle : [])),
  };
}
