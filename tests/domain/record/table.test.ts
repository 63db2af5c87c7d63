import { expect, test } from 'vitest';
import { bedBoard } from '../../../shared/scene/hospitals/beds';
import { joinRecords } from '../../../shared/scene/patients/commands';
import { patients } from '../../../shared/scene/patients/patients';
import { ledger } from '../../../shared/scene/situation/ledger';
import { transports } from '../../../shared/scene/transports/departure';
import { fleet } from '../../../shared/scene/vehicles/fleet';
import { Incident } from '../../support/incident';
import { mixedIncident } from '../../support/mixed-incident';
import { named } from '../../support/named';

function rowsOf({ state }) {
  return new Map([
    ...patients(state).map((row) => [row, row.label]),
    ...bedBoard(state).map((row) => [row, row.hospital.name]),
    ...fleet(state).map((row) => [row, row.callSign]),
    ...transports(state).map((row) => [row, 'a transport']),
  ]);
}

/** The rows that are other objects after the entry, and so are drawn again. */
function renewedBy(incident, enter) {
  const before = rowsOf(incident);
  enter();
  return [...rowsOf(incident)].filter(([row]) => !before.has(row)).map(([, label]) => label);
}

test('an entry renews the rows that it bears on, and no others', () => {
  const incident = new Incident().play(mixedIncident(60));
  const { sections, hospitals } = incident.state;
  incident.vehicle('RTW 7', 'RTW');
  let departureId;
  const send = () => {
    departureId = incident.send(
      241,
      incident.card('SE 1').id,
      named(hospitals, 'Klinik 3'),
      'RTW 7',
    );
  };
  const join = () =>
    incident.do(
      243,
      joinRecords.with({ patientId: incident.card('SE 4').id, intoId: incident.card('SE 7').id }),
    );

  expect(renewedBy(incident, () => incident.count(240, named(sections, 'PA 1'), {}))).toEqual([]);
  expect(renewedBy(incident, send)).toEqual(['SE 1', 'Klinik 3', 'RTW 7', 'a transport']);
  expect(renewedBy(incident, () => incident.strike(242, departureId))).toEqual([
    'SE 1',
    'Klinik 3',
    'RTW 7',
  ]);
  expect(renewedBy(incident, join)).toEqual(['SE 7']);
});

test('a late count has the ledger go back a little, and not to its start', () => {
  const incident = new Incident().play(mixedIncident(60));
  const sectionId = named(incident.state.sections, 'PA 1');
  const [first] = ledger(incident.state).get(sectionId).changes;

  incident.count(200, sectionId, { red: 9 });

  const { changes } = ledger(incident.state).get(sectionId);
  expect(changes[0]).toBe(first);
  expect(changes.filter(({ stated }) => stated?.red === 9)).toHaveLength(1);
});
