import { expect, test } from 'vitest';
import { solveWithHighs } from '../../../../main/proposal/highs-solver';
import { propose } from '../../../../shared/coordination/proposal/propose';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { evolve } from '../../../../shared/engine/evolve';
import { takeBedList } from '../../../../shared/office/bed-list/commands';
import { listingOf } from '../../../../shared/office/master-data/listing';
import { HOSPITALS } from '../../../../shared/office/master-data/lists';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { openAllotments } from '../../../../shared/scene/hospitals/allotments';
import { unusedBeds } from '../../../../shared/scene/hospitals/beds';
import {
  allotBeds,
  confirmCapacity,
  listHospitals,
} from '../../../../shared/scene/hospitals/commands';
import { nearestMissing, withoutCoordinates } from '../../../../shared/scene/hospitals/nearest';
import { troubledReservations } from '../../../../shared/scene/hospitals/reservations';
import { reserveBed } from '../../../../shared/scene/transports/commands';
import { Incident } from '../../../support/incident';
import { times } from '../../../support/incident-file';
import { named } from '../../../support/named';

const north = (kilometres) => ({ lat: 54 + kilometres / 111.195, lng: 10 });
const NO_BEDS = { red: 0, yellow: 0, green: 0 };
const ALL_UNKNOWN = { unknown: ['red', 'yellow', 'green'] };
const master = (name, kilometres, extra = { red: 2 }) =>
  listingOf(
    HOSPITALS.schema.parse({
      id: crypto.randomUUID(),
      name,
      place: kilometres === null ? null : north(kilometres),
      ...extra,
    }),
  );

function withUsual() {
  const incident = new Incident().play([
    { min: 0, do: 'locate', place: '54.0, 10.0' },
    { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
    {
      min: 0,
      do: 'usual',
      name: 'Nordklinik',
      red: 2,
      yellow: 3,
      special: { burns: 1 },
      place: north(9),
    },
  ]);
  const hospitalId = named(incident.state.hospitals, 'Nordklinik');
  const sectionId = named(incident.state.sections, 'PA');
  return { incident, hospitalId, sectionId, board: () => incident.status.hospitals[0] };
}

test('a usual capacity is no free bed until it is confirmed, and none again once that is struck', () => {
  const { incident, hospitalId, board } = withUsual();
  const usual = { red: 2, yellow: 3, green: null };
  expect(board()).toMatchObject({ capacity: NO_BEDS, free: NO_BEDS, unconfirmed: usual });
  expect(unusedBeds(incident.state)).toEqual([]);

  const id = incident.do(5, confirmCapacity.with({ hospitalId }));
  expect(incident.line(id).text).toBe(
    'Neue Kapazität Nordklinik: 2 ROT, 3 GELB, GRÜN unbestätigt; 1 Verbrennung',
  );
  expect(board().free).toEqual({ red: 2, yellow: 3, green: 0 });
  expect(board().unconfirmed).toEqual({ green: null });
  expect(incident.try(6, confirmCapacity.with({ hospitalId })).message).toContain('keine übliche');

  incident.strike(7, id);
  expect(board()).toMatchObject({ free: NO_BEDS, unconfirmed: usual });
});

test('a report confirms only the categories that it names, by radio or by list', () => {
  const { incident, hospitalId, board } = withUsual();
  const { steps } = understand(incident.state, 'Nordklinik nimmt 1 rot', 'Leitstelle');
  incident.play(steps.map((step) => ({ ...step, min: 2 })));
  expect(board().unconfirmed).toEqual({ yellow: 3, green: null });

  const rows = [
    { data: { name: 'Nordklinik', green: 0, minutes: 20 }, given: ['green', 'minutes'] },
  ];
  incident.do(3, takeBedList.with({ rows }));
  expect(board().unconfirmed).toEqual({ yellow: 3 });
  expect(board().free).toEqual({ red: 1, yellow: 0, green: 0 });

  incident.do(4, confirmCapacity.with({ hospitalId }));
  expect(board().free).toEqual({ red: 1, yellow: 3, green: 0 });
});

test('news about the hospital itself confirms nothing', () => {
  const { incident, board } = withUsual();
  incident.play([{ min: 1, do: 'hospital', name: 'Nordklinik', level: 3 }]);
  expect(board()).toMatchObject({ level: 3, unconfirmed: { red: 2, yellow: 3, green: null } });
});

test('an unconfirmed bed is given only with a reason, and stays flagged until it is confirmed', () => {
  const { incident, hospitalId, sectionId } = withUsual();
  const allot = allotBeds.with({ hospitalId, sectionId, category: 'red', count: 1 });
  expect(incident.try(1, allot).warnings[0].message).toBe(
    'Kein Bett ROT in Nordklinik ist bestätigt (üblich: 2, dann vergeben: 1). Zugeteilt und ungenutzt: 1 an PA.',
  );
  incident.do(1, allot, 'LNA');
  const patientId = incident.patient(2, 'SE 1', sectionId, 'yellow');
  incident.do(3, reserveBed.with({ patientId, hospitalId }), 'LNA');
  const flags = () => [
    ...openAllotments(incident.state).map(({ trouble }) => trouble),
    ...[...troubledReservations(incident.state).values()].map(({ text }) => text),
    ...reminders(incident.state, incident.now).flatMap(({ text }) =>
      /unbestätigt|überbelegt/.test(text) ? text : [],
    ),
  ];
  expect(flags()).toEqual([
    'ROT ist dort unbestätigt',
    'Das Bett GELB in Nordklinik ist unbestätigt.',
    '2 Betten unbestätigt',
  ]);
  incident.do(4, confirmCapacity.with({ hospitalId }));
  expect(flags()).toEqual(['']);
});

test('the proposal sends nobody to an unconfirmed bed, and says for whom to ask', async () => {
  const { incident, hospitalId, sectionId } = withUsual();
  const far = incident.hospital('Fern', { red: 1, minutes: 50 });
  incident.count(1, sectionId, { red: 4, priority: 1, yellow: 1 });
  const { lines, unplaced, offers, request } = await propose(incident.state, solveWithHighs);
  expect(lines).toMatchObject([{ hospitalId: far, count: 1, priority: 1 }]);
  expect(lines[0].reason).toContain('Näher, aber UNBESTÄTIGT: Nordklinik, 13 min (geschätzt)');
  expect(unplaced.map(({ count }) => count)).toEqual([3, 1]);
  expect(offers).toEqual([
    {
      kind: 'unconfirmed',
      hospitalId,
      text: 'UNBESTÄTIGT: Nordklinik, 13 min (geschätzt). Üblich: 2 ROT, 3 GELB, GRÜN unbekannt; 1 Verbrennung. Anfragen für 2 ROT, 1 GELB.',
      grant: null,
    },
  ]);
  expect(request).toMatch(/3 Betten ROT.*Bitte die Kapazität bestätigen: Nordklinik\.$/);

  incident.do(2, confirmCapacity.with({ hospitalId }));
  const after = await propose(incident.state, solveWithHighs);
  expect(after.lines.find(({ priority }) => priority > 0).hospitalId).toBe(hospitalId);
});

test('the nearest are eight that take emergencies, two of the highest level and one for children', () => {
  const incident = new Incident().play([{ min: 0, do: 'locate', place: north(0) }]);
  const listings = [
    ...times(12, (n) => master(`Haus ${12 - n}`, 12 - n, { level: 1, ...ALL_UNKNOWN })),
    master('Augenklinik', 0.5, ALL_UNKNOWN),
    master('Geschlossen', 0.5, { level: 2 }),
    master('Kinderklinik', 20, { red: 1, childrenOnly: true }),
    ...[60, 80, 100].map((km) => master(`Uni ${km}`, km, { level: 3, ...ALL_UNKNOWN })),
    master('Irgendwo', null),
  ];
  const hospitals = nearestMissing(incident.state, listings);
  expect(hospitals.map(({ name }) => name)).toEqual([
    ...times(8, (n) => `Haus ${n + 1}`),
    ...['Kinderklinik', 'Uni 60', 'Uni 80'],
  ]);
  expect(withoutCoordinates(listings).map(({ name }) => name)).toEqual(['Irgendwo']);
  expect(nearestMissing(incident.state, [master('Fern', 151)])).toEqual([]);

  incident.do(1, listHospitals.with({ hospitals }));
  expect(nearestMissing(incident.state, listings)).toEqual([]);
  expect(incident.try(1, listHospitals.with({ hospitals })).status).toBe('refused');
});

test('a hospital on the board keeps its reported capacity, and gains its coordinates', () => {
  const incident = new Incident().play([{ min: 0, do: 'locate', place: north(0) }]);
  incident.hospital('Nord', { red: 1 });
  const hospitals = nearestMissing(incident.state, [
    master('Nord', 9, { city: 'Altenau', red: 5 }),
  ]);
  incident.do(1, listHospitals.with({ hospitals }));
  expect(incident.status.hospitals).toMatchObject([
    { free: { red: 1 }, drive: { minutes: 13, basis: 'distance' } },
  ]);
  expect(incident.status.hospitals[0].unconfirmed).toEqual({});
});

test("each new hospital of the Leitstelle's list gets its own coordinates", () => {
  const incident = new Incident().play([{ min: 0, do: 'locate', place: north(0) }]);
  const rows = [9, 35].map((km) => ({
    data: { name: `Haus ${km}`, red: 1 },
    given: ['red'],
    site: { place: north(km) },
  }));
  incident.do(1, takeBedList.with({ rows }));
  expect(incident.status.hospitals.map(({ drive }) => drive.minutes)).toEqual([13, 42]);
});

test('striking its line takes an unconfirmed hospital off the board, and it is not offered again', () => {
  const { incident, hospitalId } = withUsual();
  incident.strike(1, hospitalId);
  expect(incident.status.hospitals).toEqual([]);
  expect(nearestMissing(incident.state, [master('Nordklinik', 9)])).toEqual([]);
  incident.hospital('Nordklinik', { red: 1 });
  expect(incident.status.hospitals).toMatchObject([{ free: { red: 1 } }]);
});

test.each([
  ['report', ({ incident, hospitalId }) => incident.do(1, confirmCapacity.with({ hospitalId }))],
  ['departure', (scene) => scene.incident.depart(1, scene.sectionId, 'red', scene.hospitalId)],
  ['quota', (scene) => scene.incident.allot(1, scene.hospitalId, scene.sectionId, 'red', 1, 'LNA')],
  [
    'reservation',
    ({ incident, hospitalId, sectionId }) => {
      const patientId = incident.patient(1, 'SE 1', sectionId, 'red');
      return incident.do(1, reserveBed.with({ patientId, hospitalId }), 'LNA');
    },
  ],
])('a hospital stays on the board while a %s for it stands', (_, book) => {
  const scene = withUsual();
  const { incident, hospitalId } = scene;
  const booking = book(scene);
  expect(() => incident.strike(2, hospitalId)).toThrow('schon etwas gebucht');
  incident.strike(3, booking);
  incident.strike(4, hospitalId);
  expect(incident.status.hospitals).toEqual([]);
});

test('a departure from a station that had not heard of the strike keeps its hospital, in either order', () => {
  const [striking, sending] = [withUsual(), withUsual()];
  striking.incident.strike(1, striking.hospitalId);
  sending.incident.depart(1, sending.sectionId, 'red', sending.hospitalId);
  const [strike, departure] = [striking, sending].map(({ incident }) => ({
    ...incident.events.at(-1),
    id: 'B-test.0',
    log: 'B-test',
    seq: 0,
  }));
  striking.incident.state = evolve(striking.incident.state, [departure]);
  sending.incident.state = evolve(sending.incident.state, [strike]);
  for (const { board } of [striking, sending])
    expect(board()).toMatchObject({ name: 'Nordklinik', occupied: { red: 1 } });
});

test('of a register, a trauma centre and a children’s hospital are among the nearest without a level', () => {
  const { incident } = withUsual();
  const noted = (care) => ({ ...ALL_UNKNOWN, notes: `keine Notfallstufe, ${care}` });
  const general = [1, 2, 3, 4, 5, 6, 7].map((n) => master(`Haus ${n}`, 10 + n));
  const names = (...more) =>
    nearestMissing(incident.state, [
      master('Augenklinik', 1, noted('Augen')),
      master('Unfallklinik', 3, noted('Schwerverletztenversorgung')),
      ...general,
      ...more,
    ]).map(({ name }) => name);
  const expected = ['Unfallklinik', ...general.map(({ name }) => name)];
  const children = (kilometres) =>
    master('Kinderklinik', kilometres, noted('Kindernotfallversorgung'));
  expect(names(children(60))).toEqual([...expected, 'Kinderklinik']);
  expect(names(children(2))).toEqual(['Kinderklinik', ...expected]);
});
