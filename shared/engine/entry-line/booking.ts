import { z } from 'zod';
import { Refusal } from '../../base/refusal';
import type {
  Command,
  CommandContext,
  CommandDefinition,
  Decision,
  Sender,
} from '../../record/define-command';
import type { NewEvent, Warning } from '../../record/event';
import { allotBeds, reportFull, restateHospital } from '../../scene/hospitals/commands';
import { registerPatient, updatePatient } from '../../scene/patients/commands';
import { moveCount, reportCount, reportVehicles } from '../../scene/situation/commands';
import { reportStaff } from '../../scene/staffing/commands';
import { recordDeparture } from '../../scene/transports/commands';
import { addVehicle, reportVehicleStatus } from '../../scene/vehicles/commands';
import type { IncidentState } from '../state';

/** All that a line can book. One strike must be able to take each of them back. */
const BOOKABLE: readonly CommandDefinition[] = [
  reportCount,
  moveCount,
  reportVehicles,
  reportStaff,
  restateHospital,
  reportFull,
  allotBeds,
  registerPatient,
  updatePatient,
  recordDeparture,
  addVehicle,
  reportVehicleStatus,
];

const MOST_BOOKINGS = 100;

export const bookingsSchema = z
  .array(z.strictObject({ type: z.enum(BOOKABLE.map(({ type }) => type)), input: z.unknown() }))
  .min(1)
  .max(MOST_BOOKINGS);

function definitionOf({ type }: Command): CommandDefinition {
  const definition = BOOKABLE.find((bookable) => bookable.type === type);
  if (!definition) throw new Refusal(`„${type}“ lässt sich nicht aus einer Zeile buchen.`);
  return definition;
}

/** As `permits`: a line books only what its seat could enter in a form. */
export function mayBook(
  state: IncidentState,
  { bookings }: { readonly bookings: readonly Command[] },
  sender: Sender,
): boolean {
  return bookings.every((booking) => {
    const { givenBy, permits } = definitionOf(booking);
    return givenBy.includes(sender.role) && permits(state, booking.input, sender);
  });
}

/** Each is judged against the state before the line. One that is refused refuses them all. */
export function decideBookings(
  state: IncidentState,
  bookings: readonly Command[],
  lineId: string,
  context: CommandContext,
): Required<Decision> {
  const events: NewEvent[] = [];
  const warnings = new Map<string, Warning>();
  for (const booking of bookings) {
    const before = events.length;
    const eventId = (index: number): string => context.eventId(before + index);
    const decision = definitionOf(booking).decide(state, booking.input, { ...context, eventId });
    events.push(...decision.events.map((event) => ({ ...event, partOf: lineId })));
    for (const warning of decision.warnings ?? []) warnings.set(warning.message, warning);
  }
  return { events, warnings: [...warnings.values()] };
}

const bookedSchema = z.object({ bookings: bookingsSchema });

/** A command, followed by those that it books. */
export function withBookings(command: Command): Command[] {
  return [command, ...(bookedSchema.safeParse(command.input).data?.bookings ?? [])];
}
