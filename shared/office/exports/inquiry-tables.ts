import type { IncidentState } from '../../engine/state';
import { describeResult, inquiries, type Inquiry } from '../../scene/inquiries/inquiries';
import { describePlace, whoIsWhere, type Person } from '../../scene/inquiries/people';
import { tableOf, timeOf, type Columns, type Table } from './table';

export function inquiriesTable(state: IncidentState, personal: boolean): Table {
  const who: Columns<Inquiry> = {
    name: ['Gesucht', ({ sought }) => sought.name],
    birthDate: ['Geboren', ({ sought }) => sought.birthDate],
    address: ['Anschrift, Merkmale', ({ sought }) => sought.address],
    inquirer: ['Es fragt', ({ inquirer }) => inquirer.name],
    contact: ['Erreichbar', ({ inquirer }) => inquirer.address],
  };
  return tableOf<Inquiry>('inquiries', 'Suchanfragen', inquiries(state), {
    number: ['Nr.', ({ number }) => number],
    at: ['Zeit', ({ at }) => timeOf(at)],
    ...(personal && who),
    result: ['Stand', (inquiry) => describeResult(inquiry, personal)],
  });
}

/** What the Auskunftsstelle is handed: who is where and who is sought, and nothing medical. */
export function informationTables(state: IncidentState, personal: boolean): Table[] {
  const who: Columns<Person> = {
    name: ['Name', ({ identity }) => identity.name],
    birthDate: ['Geboren', ({ identity }) => identity.birthDate],
    address: ['Anschrift', ({ identity }) => identity.address],
  };
  return [
    tableOf<Person>('people', 'Personen', whoIsWhere(state, personal), {
      ...(personal && who),
      card: ['Karte', ({ label }) => label],
      sex: ['Geschlecht', ({ sex }) => sex],
      age: ['Alter', ({ age }) => age],
      condition: ['Erfasst als', ({ condition }) => condition],
      place: ['Verbleib', (person) => describePlace(person, personal)],
      since: ['Seit', ({ since }) => timeOf(since)],
    }),
    inquiriesTable(state, personal),
  ];
}
