import { z } from 'zod';
import { hospitalName } from '../hospitals/hospital';
import { describeNeeds } from '../hospitals/special-places';
import { defineEvent } from '../record/definitions';
import { insertFact } from '../record/facts';
import { id } from '../record/fields';
import { sectionName } from '../sections/section';
import { addFlow } from '../situation/reports';
import { joined } from '../text/phrases';
import { describeCategory } from '../triage/categories';
import { departureDataSchema } from './departure';

export const patientDeparted = defineEvent({
  type: 'patient-departed/1',
  data: departureDataSchema,
  strikable: true,
  line: (state, { sectionId, hospitalId, category, priority, vehicle, needs }) => ({
    kind: 'transport',
    from: sectionName(state, sectionId),
    text: joined(
      [
        `Abfahrt: 1 ${describeCategory(category, priority)}`,
        needs.length > 0 && `(${describeNeeds(needs)})`,
        vehicle && `mit ${vehicle}`,
        `nach ${hospitalName(state, hospitalId)}.`,
      ],
      ' ',
    ),
  }),
  evolve(state, data, fact) {
    const { sectionId, category, priority } = data;
    insertFact(state.departures, { ...fact, ...data, redirects: [] });
    addFlow(state, sectionId, { ...fact, category, priority, change: -1 });
  },
});

export const transportRedirected = defineEvent({
  type: 'transport-redirected/1',
  data: z.object({ departureId: id, hospitalId: id }),
  strikable: true,
  line: (state, { departureId, hospitalId }) => ({
    kind: 'transport',
    text: `Transport ${state.linesById.get(departureId)?.number ?? ''} umgeleitet nach ${hospitalName(state, hospitalId)}.`,
  }),
  evolve(state, { departureId, hospitalId }, fact) {
    const departure = state.departures.findLast(({ id }) => id === departureId);
    insertFact(departure?.redirects ?? [], { ...fact, hospitalId });
  },
});
