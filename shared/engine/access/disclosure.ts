import { z } from 'zod';
import { isPosition } from '../../base/positions';
import { sameName } from '../../base/text/names';
import { WITHHELD, type EventBody } from '../../record/event';
import { byEntry } from '../../record/facts';
import { groups } from '../../record/table';
import { recordsJoinedInto, rootOf } from '../../scene/patients/joins';
import { patientTable, type Patient } from '../../scene/patients/patients';
import { EVENTS } from '../registry';
import type { IncidentState } from '../state';
import { grantLabel, positionOfGrant, sectionOf, type Grant } from './grant';

/** The station's window and the ELW's four positions see the whole record. */
export const seesAll = (grant: Grant | undefined): boolean => !grant || isPosition(grant.role);

const patientsBySection = groups(
  patientTable,
  (patient) => [[patient.sectionId, patient]],
  byEntry,
);

const NO_ENTRIES: ReadonlySet<string> = new Set();
const entriesAbout = new WeakMap<readonly Patient[], ReadonlySet<string>>();

/** The entries about a section's own patients. It is the same set until one of them changes. */
export function ownEntries(state: IncidentState, grant: Grant): ReadonlySet<string> {
  const sectionId = sectionOf(state, grant);
  const patients = sectionId === undefined ? undefined : patientsBySection(state).get(sectionId);
  if (!patients) return NO_ENTRIES;
  const known = entriesAbout.get(patients);
  if (known) return known;
  const entries = new Set<string>();
  for (const patient of patients) {
    const root = rootOf(state, patient.id);
    for (const recordId of [root, ...recordsJoinedInto(state, root)])
      for (const { id } of state.patientRecords.get(recordId) ?? []) entries.add(id);
  }
  entriesAbout.set(patients, entries);
  return entries;
}

const addressedSchema = z.object({ from: z.string(), to: z.string() });

function isParty(state: IncidentState, grant: Grant, { position, data }: EventBody): boolean {
  if (grant.role === 'display') return false;
  const { from = '', to = '' } = addressedSchema.safeParse(data).data ?? {};
  const addressed = [from, to].some((party) => sameName(party, grantLabel(state, grant)));
  return addressed || position === positionOfGrant(state, grant);
}

/** An event as a seat outside the ELW receives it. It keeps its place and its number. */
export function disclosed(
  state: IncidentState,
  grant: Grant,
  ownIds: ReadonlySet<string>,
  event: EventBody,
): EventBody {
  const isOwn = ownIds.has(event.id);
  // A wording may quote what the seat is not shown.
  const wording = isOwn ? event.wording : undefined;
  const bare = { ...event, wording, deviation: undefined, personal: undefined };
  if (isOwn) return bare;
  const disclosure = EVENTS.get(event.type)?.disclosure;
  // Of a later release's event the seat learns only that there is one, so that it doubts its figures.
  if (!disclosure) return { ...bare, data: null };
  if (typeof disclosure === 'function')
    return { ...bare, data: disclosure(event.data, grant.role) };
  const isShown =
    disclosure === 'whole' || (disclosure === 'to-its-parties' && isParty(state, grant, event));
  return isShown ? bare : { ...bare, type: WITHHELD, data: null };
}
