import { z } from 'zod';
import { instant, optionalName, optionalText } from '../../shared/base/fields';
import { isWithinReach, type Place } from '../../shared/base/place/place';
import { joined, shortened } from '../../shared/base/text/phrases';
import { SECOND } from '../../shared/base/time/durations';
import type { OpenAlarm } from '../../shared/office/alarm/divera';
import { Failure, UNREADABLE } from './request';

const MOST_ITEMS = 2000;
const MOST_ALARMS = 20;
const LONGEST_NAME = 120;
const LONGEST_TEXT = 10_000;

// A faulty field counts as empty, since it must not hide its alarm.
const words = z.union([z.string(), z.number().transform(String)]).catch('');
const name = words
  .transform((given) => shortened(given, LONGEST_NAME))
  .pipe(optionalName)
  .catch('');
const text = words.transform((given) => shortened(given, LONGEST_TEXT));
const number = z
  .union([z.number(), z.string().min(1).transform(Number).pipe(z.number())])
  .optional()
  .catch(undefined);
const flag = z
  .unknown()
  .optional()
  .transform((given) => given === true || given === 1 || given === '1');
const id = z.union([z.int(), z.string().min(1).max(40)]).transform(String);
const time = number.transform((seconds) =>
  seconds ? instant.safeParse(seconds * SECOND).data : undefined,
);

const alarmSchema = z.object({
  id,
  foreign_id: name,
  title: name,
  text,
  address: name,
  lat: number,
  lng: number,
  date: time,
  closed: flag,
  deleted: flag,
  hidden: flag,
  units: text.pipe(optionalText).catch(''),
  vehicle: z.array(id).max(MOST_ITEMS).catch([]),
});

const vehicleSchema = z.object({
  id,
  name,
  shortname: name,
  fullname: name,
  fmsstatus: number,
  fmsstatus_ts: time,
  lat: number,
  lng: number,
});

/** DIVERA keeps items by id, and may give an empty set as a list. */
const itemsSchema = z.union([
  z.array(z.unknown()),
  z.record(z.string(), z.unknown()).transform((items) => Object.values(items)),
]);

/** An answer of which nothing can be read is a failure, and never "no alarms". */
function itemsOf<Item>(given: unknown, schema: z.ZodType<Item>): Item[] {
  const all = itemsSchema.safeParse(given).data;
  if (all && all.length > MOST_ITEMS) throw new Failure('Die Antwort von DIVERA ist zu groß.');
  const items = all?.flatMap((item) => schema.safeParse(item).data ?? []) ?? [];
  if (!all || (all.length > 0 && items.length === 0)) throw new Failure(UNREADABLE);
  return items;
}

function placeOf({ lat = 0, lng = 0 }: Partial<Place>): Place | undefined {
  return isWithinReach({ lat, lng }) ? { lat, lng } : undefined;
}

export interface FetchedAlarm extends OpenAlarm {
  /** DIVERA's ids of the unit's vehicles that are alerted. */
  readonly vehicleIds: readonly string[];
}

export function openAlarms(data: unknown): FetchedAlarm[] {
  return itemsOf(z.object({ items: z.unknown() }).safeParse(data).data?.items, alarmSchema)
    .filter(({ closed, deleted, hidden }) => !closed && !deleted && !hidden)
    .sort((a, b) => (b.date ?? 0) - (a.date ?? 0))
    .slice(0, MOST_ALARMS)
    .map((alarm) => ({
      id: alarm.id,
      title: alarm.title,
      text: alarm.text,
      address: alarm.address,
      dispatchNumber: alarm.foreign_id,
      at: alarm.date,
      place: placeOf(alarm),
      vehicles: alarm.units.split('\n').filter(Boolean),
      vehicleIds: alarm.vehicle,
    }));
}

export interface UnitVehicle {
  readonly id: string;
  /** What it may be called in an incident, the fullest first. A name without a number is only a type. */
  readonly callSigns: readonly string[];
  readonly fms: number | undefined;
  /** By DIVERA's clock. */
  readonly at: number | undefined;
  readonly place: Place | undefined;
}

export function unitVehicles(data: unknown): UnitVehicle[] {
  return itemsOf(data, vehicleSchema).map((vehicle) => {
    const { name, shortname, fullname, fmsstatus: fms } = vehicle;
    const withType =
      /\d/.test(shortname) || name.includes(shortname) ? '' : joined([shortname, name], ' ');
    return {
      id: vehicle.id,
      callSigns: [withType, name, shortname, fullname].filter((callSign) => /\d/.test(callSign)),
      fms: z.int().min(0).max(9).safeParse(fms).data,
      at: vehicle.fmsstatus_ts,
      place: placeOf(vehicle),
    };
  });
}
