import { joined } from '../../base/text/phrases';
import { COUNT_LABELS } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import type { Identity } from '../../record/identity';
import {
  describeJourney,
  evacuees,
  MOBILITY_LABELS,
  type Evacuee,
} from '../../scene/evacuation/evacuee';
import { describeNeeds } from '../../scene/hospitals/special-places';
import { patients, type Patient } from '../../scene/patients/patients';
import { ofKind, type Triage } from '../../scene/patients/record';
import { whereabouts } from '../../scene/patients/whereabouts';
import { sectionName } from '../../scene/sections/section';
import { tableOf, timeOf, type Columns, type Table } from './table';

const IDENTITY: Columns<{ readonly identity: Identity }> = {
  name: ['Name', ({ identity }) => identity.name],
  birthDate: ['Geboren', ({ identity }) => identity.birthDate],
  address: ['Anschrift', ({ identity }) => identity.address],
};

const TRIAGE: Columns<{ readonly triage: Triage }> = {
  category: ['Kategorie', ({ triage: { category } }) => category && COUNT_LABELS[category]],
  priority: ['Transportpriorität', ({ triage }) => triage.priority],
  physician: ['Ärztlich gesichtet', ({ triage }) => triage.physician],
  contaminated: ['Kontaminiert', ({ triage }) => triage.contaminated],
};

/** Where someone came from or went to may be their home, so it goes with the personal data. */
export function peopleTables(state: IncidentState, personal: boolean): Table[] {
  const ifPersonal = <Row>(columns: Columns<Row>): Columns<Row> => (personal ? columns : {});
  const journey = (leg: Evacuee['out']): string =>
    describeJourney(state, leg && { ...leg, destination: personal ? leg.destination : '' });
  const triages = patients(state).flatMap(({ label, history }) =>
    ofKind(history, 'triaged').map((fact) => ({ ...fact, label })),
  );
  return [
    tableOf<Patient>('patients', 'Patienten', patients(state), {
      card: ['Karte', ({ label }) => label],
      otherCards: [
        'Weitere Karten',
        ({ label, cards }) => joined(cards.filter((card) => card !== label)),
      ],
      ...ifPersonal(IDENTITY),
      ...TRIAGE,
      sex: ['Geschlecht', ({ details }) => details.sex],
      age: ['Alter', ({ details }) => details.age],
      injuries: ['Verletzungen', ({ details }) => details.injuries],
      needs: ['Bedarf', ({ details }) => describeNeeds(details.needs)],
      registeredAt: ['Erfasst', ({ history }) => timeOf(history[0]?.at)],
      section: ['Abschnitt', ({ sectionId }) => sectionName(state, sectionId)],
      whereabouts: ['Verbleib', (patient) => whereabouts(state, patient)],
      ...ifPersonal<Patient>({
        origin: ['Herkunft', ({ details }) => details.origin],
        releasedTo: ['Übergeben an', ({ release }) => release?.to],
      }),
    }),
    tableOf('triages', 'Sichtungen', triages, {
      card: ['Karte', ({ label }) => label],
      at: ['Zeit', ({ at }) => timeOf(at)],
      ...TRIAGE,
    }),
    tableOf<Evacuee>('evacuees', 'Evakuierung', evacuees(state), {
      card: ['Nummer', ({ card }) => card],
      ...ifPersonal(IDENTITY),
      ward: ['Station', ({ ward }) => ward],
      mobility: ['Transport', ({ mobility }) => MOBILITY_LABELS[mobility]],
      out: ['Abfahrt', ({ out }) => journey(out)],
      back: ['Rückführung', ({ back }) => journey(back)],
      ...ifPersonal<Evacuee>({ notes: ['Besonderes', ({ notes }) => notes] }),
    }),
  ];
}
