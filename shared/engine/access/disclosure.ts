import { z } from 'zod';
import { isPosition } from '../../base/positions';
import { sameName } from '../../base/text/names';
import { WITHHELD, type EventBody } from '../../record/event';
import { needsOf } from '../../scene/hospitals/suitability';
import { patientById } from '../../scene/patients/patients';
import { detailsSchema, NO_DETAILS } from '../../scene/patients/record';
import type { IncidentState } from '../state';
import { grantLabel, positionOfGrant, sectionOf, type Grant } from './grant';

/** The station's window and the ELW's four positions see the whole record. */
export const seesAll = (grant: Grant | undefined): boolean => !grant || isPosition(grant.role);

/** The entries about a section's own patients. */
export function ownEntries(state: IncidentState, grant: Grant): Set<string> {
  const own = sectionOf(state, grant);
  const records = [...state.patientRecords].filter(
    ([id]) => own !== undefined && patientById(state, id)?.sectionId === own,
  );
  return new Set(records.flatMap(([, facts]) => facts.map(({ id }) => id)));
}

/** What figures and beds are derived from. It holds no names; all else is withheld. */
const OPERATIONAL = new RegExp(
  `^(${[
    'incident-(opened|closed|details)',
    'plan-|hazmat-|level-|section-|station-|task-|clock-|twins-|conflict-|step-|lebe-|cbrn-',
    'count-|doubt-|vehicle|basis-|staff-|tally-|arrangements|milestone-|order-|line-struck',
    'hospital-|capacity-|allotment-|bed-|transport-|queue-|unused-beds',
    'patient-|card-|personal-data',
    'map-|comms-tmo',
  ].join('|')})`,
);

const fieldsSchema = z.record(z.string(), z.unknown()).catch({});
const addressedSchema = z.object({ from: z.string(), to: z.string() });

function isOwnMessage(state: IncidentState, grant: Grant, { position, data }: EventBody): boolean {
  if (grant.role === 'display') return false;
  const { from = '', to = '' } = addressedSchema.safeParse(data).data ?? {};
  const addressed = [from, to].some((party) => sameName(party, grantLabel(state, grant)));
  return addressed || position === positionOfGrant(state, grant);
}

/** The Ladezone reads out the sex with every departure. Needs and means decide beds and vehicles. */
function withoutPerson({ role }: Grant, { type, data }: EventBody): unknown {
  const fields = fieldsSchema.parse(data);
  if (type.startsWith('patient-released/')) return { ...fields, to: '' };
  if (type.startsWith('line-struck/')) return { ...fields, reason: '' };
  if (type.startsWith('order-')) return { ...fields, note: '' };
  if (!('details' in fields)) return data;
  const details = detailsSchema.catch(NO_DETAILS).parse(fields.details);
  const { means, sex } = details;
  return {
    ...fields,
    details: {
      ...NO_DETAILS,
      needs: needsOf(details),
      means,
      sex: role === 'loading-zone' ? sex : null,
    },
  };
}

/** An event as a seat outside the ELW receives it. It keeps its place and its number. */
export function disclosed(
  state: IncidentState,
  grant: Grant,
  own: ReadonlySet<string>,
  event: EventBody,
): EventBody {
  const bare = { ...event, deviation: undefined, personal: undefined };
  const isMessage = event.type.startsWith('entry-');
  if (own.has(event.id) || (isMessage && isOwnMessage(state, grant, event))) return bare;
  return OPERATIONAL.test(event.type)
    ? { ...bare, data: withoutPerson(grant, event) }
    : { ...bare, type: WITHHELD, data: null };
}
