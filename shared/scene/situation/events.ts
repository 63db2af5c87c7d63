import { z } from 'zod';
import { id } from '../../base/fields';
import { sentences } from '../../base/text/phrases';
import { addsSchema } from '../../base/triage/adds';
import { describeCategory, describeCounts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { Wording } from '../../record/event';
import { fileFact, insertFact } from '../../record/facts';
import { describeSpecialPlaces } from '../hospitals/special-places';
import { RELEASE_LABELS } from '../patients/record';
import { SCENE, sectionName } from '../sections/section';
import { describeVehicles } from '../vehicles/types';
import { basisSchema, countMoveSchema, countReportSchema, vehicleReportSchema } from './reports';
import { placeName } from './vehicle-figures';

function countLine(
  state: IncidentState,
  { sectionId, counts, special, forces }: z.output<typeof countReportSchema>,
): Wording {
  const estimate = sectionId === SCENE.id;
  const name = sectionName(state, sectionId);
  const beds = describeSpecialPlaces(special);
  return {
    from: estimate ? undefined : name,
    text: sentences([
      `${estimate ? 'Schätzung' : 'Stand'} ${name}: ${describeCounts(counts) || 'keine Personen'}`,
      beds && `Spezialbetten: ${beds}`,
      forces && `Bedarf: ${forces}`,
    ]),
  };
}

export const countReported = defineEvent({
  type: 'count-reported/1',
  wordedAsStored: ['special'],
  data: countReportSchema,
  disclosure: 'whole',
  strikable: true,
  kind: 'message',
  line: countLine,
  evolve: (state, data, fact) => fileFact(state.countReports, data.sectionId, { ...fact, ...data }),
});

export const partialCountReported = defineEvent({
  type: 'count-reported/2',
  data: countReportSchema.extend({ adds: addsSchema }),
  disclosure: 'whole',
  strikable: true,
  kind: 'message',
  line: countLine,
  evolve: (state, data, fact) => fileFact(state.countReports, data.sectionId, { ...fact, ...data }),
});

export const vehiclesReported = defineEvent({
  type: 'vehicles-reported/1',
  data: vehicleReportSchema,
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' },
  kind: 'message',
  line: (state, { placeId, vehicles }) => ({
    text: `Rettungsmittel – ${placeName(state, placeId)}: ${describeVehicles(vehicles) || 'keine'}.`,
  }),
  evolve: (state, data, fact) => fileFact(state.vehicleReports, data.placeId, { ...fact, ...data }),
});

export const basisChosen = defineEvent({
  type: 'basis-chosen/1',
  data: z.object({ sectionId: id, basis: basisSchema }),
  disclosure: 'whole',
  strikable: true,
  kind: 'decision',
  line: (state, { sectionId, basis }) => ({
    text: `Für ${sectionName(state, sectionId)} ${basis === 'count' ? 'gilt die gemeldete Zahl' : 'gelten die Patientenkarten'}.`,
  }),
  evolve: (state, { sectionId, basis }, fact) =>
    fileFact(state.basisChoices, sectionId, { ...fact, basis }),
});

export const countMoved = defineEvent({
  type: 'count-moved/1',
  data: countMoveSchema,
  disclosure: 'whole',
  strikable: true,
  kind: 'patient',
  line: (state, { fromId, toId, how, category, priority, count }) => ({
    from: sectionName(state, fromId),
    text: `${count} ${describeCategory(category, priority)} ${toId === null ? RELEASE_LABELS[how] : `verlegt nach ${sectionName(state, toId)}`}.`,
  }),
  evolve: (state, move, fact) => insertFact(state.countMoves, { ...fact, ...move }),
});
