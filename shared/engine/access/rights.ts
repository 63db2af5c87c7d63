import { z } from 'zod';
import { isPosition } from '../../base/positions';
import { inputAsMeant } from '../../record/amendments';
import type { Command } from '../../record/definitions';
import { patientById } from '../../scene/patients/patients';
import type { IncidentState } from '../state';
import { grantLabel, positionOfGrant, sectionOf, type AccessRole, type Grant } from './grant';

const words = (list: string): string[] => list.trim().split(/\s+/);

const EVERY_SEAT = words(`
  take-seat write-entry strike-line correct-entry tick-step receive-mayday answer-evac`);
const EVERY_POSITION = words(`
  complete-order record-milestone change-incident-details answer-doubt call-evac end-alarm
  draw-map-item remove-map-item choose-map-base note-wind attach-file
  change-worksheet change-reach set-tmo-block pace-drill`);
const VEHICLES = words('add-vehicle add-module change-vehicle report-vehicle-status');
const LOADING = words('record-departure identify-transport reserve-bed fetch-patient change-queue');
const PATIENTS = words('register-patient update-patient release-patient move-count');

/** Only at the station's own window. */
const OWNER_ONLY = words(
  'open-incident erase-personal-data name-station correct-clock prepare-drill',
);

/** The Leitung may do all else. A command that is listed nowhere is the Leitung's alone. */
const ALLOWED: Readonly<Partial<Record<AccessRole, readonly string[]>>> = {
  radio: words(`
    report-count report-vehicles report-staff choose-basis mark-tally move-count send-situation-report`),
  documentation: [
    ...PATIENTS,
    ...words('accept-conflict join-patient-records list-evacuee move-evacuee write-remarks'),
  ],
  transport: [
    ...VEHICLES,
    ...LOADING,
    ...words(`
      add-hospital restate-hospital report-hospital-full allot-beds take-beds-back redirect-transport
      take-bed-list accept-proposal accept-offer return-unused-beds accept-conflict join-twins`),
  ],
  section: [...PATIENTS, ...words('report-count report-staff record-departure')],
  'vehicle-area': [...VEHICLES, 'report-vehicles'],
  'loading-zone': [...VEHICLES, ...LOADING, 'redirect-transport', 'allot-beds'],
};

const targetsSchema = z
  .object({
    lineId: z.string(),
    scope: z.string(),
    unitId: z.string(),
    sectionId: z.string().nullable(),
    fromId: z.string(),
    patientId: z.string(),
    patientIds: z.array(z.string()),
  })
  .partial()
  .loose();
type Targets = z.infer<typeof targetsSchema>;

/** The sections that a seat outside the ELW speaks for. */
export function sectionsOfGrant(state: IncidentState, grant: Grant): string[] {
  const kinds =
    grant.role === 'loading-zone' ? /^(lade|puffer)zone/ : /^(rettungsmittel|bereitstellung)/;
  const own = sectionOf(state, grant);
  if (own !== undefined) return [own];
  return [...state.sections.values()].filter(({ kind }) => kinds.test(kind)).map(({ id }) => id);
}

/** A section acts on itself and its own patients, and may take in a patient from elsewhere. */
function withinSection(state: IncidentState, own: string, type: string, targets: Targets): boolean {
  const { sectionId, fromId, patientId, patientIds = [] } = targets;
  const isOwn = (id: string): boolean => patientById(state, id)?.sectionId === own;
  if (type === 'update-patient') {
    const takesIn =
      sectionId === own &&
      Object.values(targets).filter((value) => value !== undefined).length === 2;
    return takesIn || isOwn(patientId ?? '');
  }
  return (
    [sectionId, fromId].every((id) => id === undefined || id === own) &&
    [patientId ?? [], patientIds].flat().every(isOwn)
  );
}

function isAllowed(state: IncidentState, grant: Grant, { type, input }: Command): boolean {
  const { role } = grant;
  if (role === 'command') return !OWNER_ONLY.includes(type);
  const own = ALLOWED[role];
  const targets = targetsSchema.safeParse(input).data;
  const listed = [own ?? [], EVERY_SEAT, isPosition(role) ? EVERY_POSITION : []].flat();
  if (!own || !targets || !listed.includes(type)) return false;

  const { lineId, scope, unitId } = targets;
  if (lineId !== undefined) {
    const line = state.linesById.get(lineId);
    const keepsTheLog = role === 'documentation' && line?.typed === true;
    const runsTheTransports =
      (role === 'transport' || role === 'loading-zone') &&
      (line?.kind === 'transport' || line?.kind === 'vehicle');
    const sharesTheMap = isPosition(role) && line?.type.startsWith('map-') === true;
    return (
      keepsTheLog ||
      sharesTheMap ||
      runsTheTransports ||
      line?.position === positionOfGrant(state, grant)
    );
  }
  if (isPosition(role)) return true;
  const sections = sectionsOfGrant(state, grant);
  if (scope !== undefined) return sections.some((id) => scope.startsWith(`${id}/`));
  if (unitId !== undefined) return sections.includes(unitId);
  return role !== 'section' || withinSection(state, sections[0] ?? '', type, targets);
}

/** Why the seat may not do this; nothing if it may. The station enforces it, the screen foresees it. */
export function forbids(state: IncidentState, grant: Grant, command: Command): string | undefined {
  return isAllowed(state, grant, { ...command, input: inputAsMeant(command, state.amendments) })
    ? undefined
    : `Das ist am Platz ${grantLabel(state, grant)} nicht möglich. Bitte an den ELW wenden.`;
}
