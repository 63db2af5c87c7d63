import { z } from 'zod';
import { instant } from '../../base/fields';
import { placeSchema } from '../../base/place/place';
import { joined } from '../../base/text/phrases';
import { listedVehicles } from './call-signs';
import { MOST_VEHICLES, readAlarm, type Alarm, type ReadingContext } from './read-alarm';

export const DIVERA_ADDRESS = 'https://app.divera247.com';

/** Plain HTTP would show the key to the network, so it is for this computer only. */
const ADDRESS =
  /^(?:https:\/\/[a-z\d][a-z\d.-]{0,200}|http:\/\/(?:127\.0\.0\.1|localhost))(?::\d{1,5})?\/?$/i;

/** Key and address are only ever set together, so a stored key cannot be sent to a new address. */
export const diveraAccessSchema = z.strictObject({
  address: z.string().trim().regex(ADDRESS, `Bitte eine Adresse wie ${DIVERA_ADDRESS}.`),
  key: z
    .string()
    .trim()
    .regex(/^[!-~]{16,500}$/, 'Bitte den ganzen Zugangsschlüssel einfügen, ohne Leerzeichen.'),
});
export type DiveraAccess = z.infer<typeof diveraAccessSchema>;

const openAlarmSchema = z.object({
  id: z.string(),
  title: z.string(),
  text: z.string(),
  address: z.string(),
  dispatchNumber: z.string(),
  at: instant.optional(),
  place: placeSchema.optional(),
  /** Call signs, or lists of them. */
  vehicles: z.array(z.string()),
});
export type OpenAlarm = z.infer<typeof openAlarmSchema>;

/** What a screen learns of DIVERA. It never holds the key. */
export const diveraViewSchema = z.object({
  address: z.string(),
  /** The newest first. They stay while DIVERA does not answer. */
  alarms: z.array(openAlarmSchema),
  /** When the alarms were last fetched. */
  fetchedAt: instant.optional(),
  problem: z.string().optional(),
  /** The call signs of the unit's vehicles. */
  vehicles: z.array(z.string()),
  vehiclesProblem: z.string().optional(),
});
export type DiveraView = z.infer<typeof diveraViewSchema>;

/** `null` until it is set up. */
export const diveraAnswerSchema = z.object({ divera: diveraViewSchema.nullable() });

/** DIVERA's own fields go first. Its text is often the Leitstelle's whole message, and fills the gaps. */
export function alarmOf(open: OpenAlarm, context: ReadingContext): Alarm {
  const read = readAlarm(open.text, context);
  // Free text is the message as a whole. A form is not, as it may name the caller.
  const isForm = read.labelCount > 2;
  return {
    ...read,
    keyword: open.title || read.keyword,
    location: open.address || read.location,
    dispatchNumber: open.dispatchNumber || read.dispatchNumber,
    alarmAt: open.at ?? read.alarmAt,
    place: open.place ?? read.place,
    vehicles: [...listedVehicles(open.vehicles), ...(isForm ? read.vehicles : [])].slice(
      0,
      MOST_VEHICLES,
    ),
    message: isForm ? read.message : open.text,
    unsure: read.unsure.filter((key) => !(key === 'place' ? open.place : open.address)),
    notes: open.place && open.address ? [] : read.notes,
  };
}

export const describeAlarm = ({ title, address }: OpenAlarm): string =>
  joined([title, address], ' · ') || 'Alarm ohne Stichwort';
