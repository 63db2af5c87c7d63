import { z } from 'zod';
import { describeSpecialPlaces } from '../hospitals/special-places';
import { defineEvent } from '../record/definitions';
import { fileFact, insertFact } from '../record/facts';
import { name } from '../record/fields';
import { SCENE, sectionName } from '../sections/section';
import { sentences } from '../text/phrases';
import { describeCounts } from '../triage/categories';
import { countReportSchema, vehicleReportSchema } from './reports';
import { describeVehicles, placeName } from './vehicle-figures';

export const countReported = defineEvent({
  type: 'count-reported/1',
  data: countReportSchema,
  strikable: true,
  line(state, { sectionId, counts, special, forces }) {
    const estimate = sectionId === SCENE.id;
    const name = sectionName(state, sectionId);
    const beds = describeSpecialPlaces(special);
    return {
      kind: 'message',
      from: estimate ? undefined : name,
      text: sentences([
        `${estimate ? 'Schätzung' : 'Stand'} ${name}: ${describeCounts(counts) || 'keine Personen'}`,
        beds && `Spezialbetten: ${beds}`,
        forces && `Bedarf: ${forces}`,
      ]),
    };
  },
  evolve: (state, data, fact) => fileFact(state.countReports, data.sectionId, { ...fact, ...data }),
});

export const vehiclesReported = defineEvent({
  type: 'vehicles-reported/1',
  data: vehicleReportSchema,
  strikable: true,
  line: (state, { placeId, vehicles }) => ({
    kind: 'message',
    text: `Rettungsmittel – ${placeName(state, placeId)}: ${describeVehicles(vehicles) || 'keine'}.`,
  }),
  evolve: (state, data, fact) => fileFact(state.vehicleReports, data.placeId, { ...fact, ...data }),
});

export const levelDeclared = defineEvent({
  type: 'level-declared/1',
  data: z.object({ level: name }),
  strikable: true,
  line: (_state, { level }) => ({ kind: 'decision', text: `Stufe ${level} festgelegt.` }),
  evolve: (state, { level }, fact) => insertFact(state.levels, { ...fact, level }),
});
