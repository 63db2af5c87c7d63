import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import { solveWithHighs } from '../../../../main/proposal/highs-solver';
import { isOutdated } from '../../../../shared/coordination/proposal/acceptance';
import { proposalByName } from '../../../../shared/coordination/proposal/by-name';
import { acceptOffer, acceptProposal } from '../../../../shared/coordination/proposal/commands';
import { propose } from '../../../../shared/coordination/proposal/propose';
import { openItems } from '../../../../shared/office/closing/open-items';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { weightsSchema } from '../../../../shared/plans/weights';
import { bedBoard } from '../../../../shared/scene/hospitals/beds';
import {
  allotBeds,
  reportFull,
  restateHospital,
} from '../../../../shared/scene/hospitals/commands';
import { recordDeparture, reserveBed } from '../../../../shared/scene/transports/commands';
import { Incident, warningsOf } from '../../../support/incident';

const proposalFor = ({ state }) => propose(state, solveWithHighs);
const named = async (incident) => proposalByName(incident.state, await proposalFor(incident));

function fromCounts() {
  const incident = new Incident();
  const bus = incident.section('PA Bus');
  const car = incident.section('PA PKW');
  const near = incident.hospital('Nah', { red: 1, green: 5, minutes: 5 });
  const far = incident.hospital('Fern', { red: 1, green: 2, minutes: 30 });
  incident.count(1, 'scene', { red: 7 });
  incident.count(1, bus, { red: 2, priority: 1, green: 3 });
  return { incident, bus, car, near, far };
}

test('from counts it proposes allotments and says why; accepting twice allots once', async () => {
  const { incident } = fromCounts();
  const proposal = await proposalFor(incident);
  expect(proposalByName(incident.state, proposal).assignments).toMatchObject([
    {
      section: 'PA Bus',
      category: 'red',
      priority: true,
      hospital: 'Nah',
      reason: '5 min. Nächstes Haus mit freiem Bett.',
    },
    {
      category: 'red',
      priority: false,
      hospital: 'Fern',
      reason: expect.stringContaining('Näher wäre Nah'),
    },
    { category: 'green', hospital: 'Nah', reason: expect.stringContaining('Anderswo') },
    { category: 'green', hospital: 'Fern', reason: expect.stringContaining('für ROT frei') },
    { category: 'green', hospital: 'Fern' },
  ]);
  incident.do(2, acceptProposal.with({ lines: proposal.lines.slice(0, 1) }));
  incident.do(3, acceptProposal.with({ lines: proposal.lines }));
  expect(incident.status.hospitals.map(({ allotted }) => allotted)).toMatchObject([
    { red: 1, green: 1 },
    { red: 1, green: 2 },
  ]);
  expect(isOutdated(incident.state, proposal)).toBe(false);
  const again = acceptProposal.with({ lines: (await proposalFor(incident)).lines });
  expect(incident.try(4, again).message).toBe('Das ist bereits übernommen.');
});

test("another section's allotment and a full hospital serve nobody, and the lack becomes a request", async () => {
  const { incident, bus, car, near, far } = fromCounts();
  incident.allot(2, near, car, 'red', 1);
  incident.do(2, reportFull.with({ hospitalId: far, full: true }));
  incident.patient(2, 'SE 1', bus, 'green', { needs: ['children'] });
  const { unplaced, request } = await named(incident);
  expect(unplaced.map(({ reason }) => reason)).toEqual([
    'Es ist kein Bett ROT frei. Benötigt wird ein Bett ROT TP. Zugeteilt und ungenutzt: 1 in Nah bei PA PKW.',
    'Es ist kein Bett ROT frei. Benötigt wird ein Bett ROT. Zugeteilt und ungenutzt: 1 in Nah bei PA PKW.',
  ]);
  expect(request).toBe(
    'Weitere Krankenhausplätze benötigt: 1 Bett ROT TP; 1 Bett ROT; 1 Platz Kinder für GRÜN.',
  );
});

test('acceptance checks the beds again, and takes all or nothing', async () => {
  const { incident, car, near } = fromCounts();
  const proposal = await proposalFor(incident);
  incident.depart(2, car, 'red', near);
  const before = incident.status;
  expect(isOutdated(incident.state, proposal)).toBe(true);
  expect(incident.try(3, acceptProposal.with({ lines: proposal.lines }), 'LNA').message).toBe(
    'Nah hat kein freies Bett ROT mehr. Bitte den Vorschlag neu berechnen.',
  );
  expect(incident.status).toEqual(before);
});

test('with nobody waiting or no hospital there is an empty or wholly unplaced proposal', async () => {
  const incident = new Incident();
  expect(await named(incident)).toEqual({ assignments: [], unplaced: [], offers: [], request: '' });
  incident.count(1, incident.section('PA'), { yellow: 2 });
  expect((await named(incident)).unplaced).toHaveLength(2);
});

const places = ({ assignments }) =>
  assignments.map(({ card, hospital }) => `${card ?? '-'} ${hospital}`);
const acceptAll = async (incident, minute) =>
  incident.do(minute, acceptProposal.with({ lines: (await proposalFor(incident)).lines }));

function twoHospitals(near = {}, far = {}, plan?) {
  const incident = new Incident(undefined, plan);
  return {
    incident,
    pa: incident.section('PA'),
    near: incident.hospital('Nah', { red: 2, yellow: 2, minutes: 10, ...near }),
    far: incident.hospital('Fern', { red: 2, yellow: 2, minutes: 40, ...far }),
  };
}

test('each line says what decided it', async () => {
  const reasons = async (near, far, count = 1) => {
    const { incident, pa } = twoHospitals(near, far);
    incident.count(1, pa, { red: count });
    return (await named(incident)).assignments.at(-1).reason;
  };
  expect(await reasons({ level: 1 }, { level: 3, minutes: 25 })).toBe(
    '25 min, Notfallstufe 3. Näher wäre Nah mit Notfallstufe 1; die bessere Versorgung wiegt den Weg auf.',
  );
  expect(await reasons({}, { minutes: 12 }, 2)).toBe(
    '12 min. Näher wäre Nah; dort kommt schon 1 ROT an, hier wird eher behandelt.',
  );
  expect(await reasons({ childrenOnly: true }, {})).toBe(
    '40 min. Näher wäre Nah, nimmt aber nur Kinder.',
  );
});

test('ROT sent in the last half hour make the next one wait, by as much as the plan says', async () => {
  const after = async (minute, proposal?) => {
    const plan = { ...bundledPlan('rkish'), proposal: proposal && weightsSchema.parse(proposal) };
    const { incident, pa, near } = twoHospitals({}, { minutes: 12 }, plan);
    incident.depart(1, pa, 'red', near);
    incident.count(minute, pa, { red: 1 });
    return places(await named(incident));
  };
  expect([await after(31), await after(32), await after(31, { waitRed: 1 })]).toEqual([
    ['- Fern'],
    ['- Nah'],
    ['- Nah'],
  ]);
});

test('a flight without a stated time is estimated, and marked so', async () => {
  const { incident, pa } = twoHospitals({ level: 1 }, { level: 3, minutes: 45 });
  incident.patient(1, 'SE 1', pa, 'red', { means: 'RTH' });
  expect((await named(incident)).assignments[0].reason).toMatch(
    /^20 min Flug \(geschätzt\), Notfallstufe 3/,
  );
});

test('a name that speaks of children keeps adults away, and costs none of them a bed', async () => {
  const incident = new Incident();
  const hospitalId = incident.hospital('Kinderklinik', { red: 2, minutes: 5 });
  incident.hospital('Kreis', { red: 1, minutes: 30 });
  const pa = incident.section('PA');
  incident.count(1, pa, { red: 1 });
  expect(places(await named(incident))).toEqual(['- Kreis']);
  incident.count(2, pa, { red: 2 });
  expect((await named(incident)).assignments[0].reason).toContain('bitte klären');
  incident.do(
    3,
    restateHospital.with({ hospitalId, name: 'Kinderklinik', red: 2, childrenOnly: true }),
  );
  expect((await named(incident)).unplaced[0].reason).toContain('Frei nur für Kinder: Kinderklinik');
});

test('special beds reported with a count are placed, allotted, and used up by the departure', async () => {
  const { incident, pa, near, far } = twoHospitals({}, { special: { burns: 1 } });
  incident.count(1, pa, { red: 2 }, { special: { burns: 1 } });
  expect((await named(incident)).assignments).toMatchObject([
    { hospital: 'Fern', needs: ['burns'], unmet: [] },
    { hospital: 'Nah', needs: [] },
  ]);
  await acceptAll(incident, 2);
  expect(bedBoard(incident.state)[1].special).toEqual([{ need: 'burns', capacity: 1, free: 0 }]);
  const leave = (hospitalId) =>
    incident.try(
      3,
      recordDeparture.with({ sectionId: pa, category: 'red', priority: true, hospitalId }),
    );
  expect([leave(near).status, leave(far).status]).toEqual(['accepted', 'accepted']);
  expect(incident.state.departures.map(({ needs }) => needs)).toEqual([[], ['burns']]);
});

test('a counted need uses a fitting allotment before a nearer free place, and says what it assumes', async () => {
  const { incident, pa, far } = twoHospitals({ special: { burns: 1 } }, { special: { burns: 1 } });
  incident.count(1, pa, { red: 1, yellow: 1 }, { special: { burns: 1 } });
  expect((await named(incident)).assignments[0].reason).toContain('für ROT angenommen');
  incident.do(
    2,
    allotBeds.with({
      hospitalId: far,
      sectionId: pa,
      category: 'yellow',
      count: 1,
      special: { burns: 1 },
    }),
  );
  expect((await named(incident)).assignments).toMatchObject([
    { category: 'red', hospital: 'Nah', needs: [] },
    { category: 'yellow', hospital: 'Fern', needs: ['burns'], unmet: [] },
  ]);
});

test.each([
  ['goes full', 'Nah ist voll.', ({ near }) => reportFull.with({ hospitalId: near, full: true })],
  [
    'lowers its capacity',
    'Nah hat kein Bett ROT mehr.',
    ({ near }) => restateHospital.with({ hospitalId: near, name: 'Nah' }),
  ],
  [
    'turns out to be for children',
    'Nah nimmt nur Kinder.',
    ({ near }) =>
      restateHospital.with({ hospitalId: near, name: 'Nah', red: 2, childrenOnly: true }),
  ],
])('a patient whose hospital %s is flagged and proposed anew', async (_case, flag, change) => {
  const scene = twoHospitals();
  const { incident, pa, near } = scene;
  incident.do(
    2,
    reserveBed.with({ patientId: incident.patient(1, 'SE 1', pa, 'red'), hospitalId: near }),
  );
  expect(places(await named(incident))).toEqual([]);
  incident.do(3, change(scene));
  expect(openItems(incident.state)).toContain(`Vormerkung für SE 1: ${flag}`);
  expect(reminders(incident.state, incident.at(3))).toContainEqual({
    text: '1 Bett neu vergeben',
    screen: 'proposal',
  });
  expect(places(await named(incident))).toEqual(['SE 1 Fern']);
  await acceptAll(incident, 4);
  expect(incident.status.hospitals.map(({ allotted }) => allotted.red)).toEqual([0, 1]);
});

test('a need that comes after the reservation is proposed anew, and warned of at the departure', async () => {
  const { incident, pa, near } = twoHospitals({}, { special: { burns: 1 } });
  const patientId = incident.patient(1, 'SE 1', pa, 'red', { priority: true });
  incident.do(2, reserveBed.with({ patientId, hospitalId: near }));
  incident.update(3, patientId, { details: { needs: ['burns'] } });
  expect(places(await named(incident))).toEqual(['SE 1 Fern']);
  expect(
    warningsOf(
      incident.try(4, recordDeparture.with({ patientIds: [patientId], hospitalId: near })),
    ),
  ).toEqual(['no-special-place']);
});

test('a bed without its special place can be accepted, and stays requested', async () => {
  const { incident, pa } = twoHospitals();
  incident.patient(1, 'SE 1', pa, 'red', { needs: ['burns'] });
  await acceptAll(incident, 2);
  expect(await named(incident)).toMatchObject({
    assignments: [{ hospital: 'Nah', unmet: ['burns'] }],
    request: 'Weitere Krankenhausplätze benötigt: 1 Platz Verbrennung für ROT.',
  });
  expect(reminders(incident.state, incident.at(2)).map(({ screen }) => screen)).not.toContain(
    'proposal',
  );
});

test('an allotment at a hospital that has gone full is flagged', () => {
  const { incident, pa, near } = twoHospitals();
  incident.allot(1, near, pa, 'red', 2);
  incident.do(2, reportFull.with({ hospitalId: near, full: true }));
  expect(openItems(incident.state)).toContain(
    'Nah: 2 ROT an PA zugeteilt und ungenutzt; das Haus ist voll',
  );
});

test("subsections share their parent's allotment, and accepting tops up only what is missing", async () => {
  const { incident, pa, near } = twoHospitals({ red: 4 }, { red: 0 });
  for (const name of ['PA vorn', 'PA hinten'])
    incident.count(1, incident.section(name, { parentId: pa }), { red: 2 });
  incident.allot(2, near, pa, 'red', 3);
  await acceptAll(incident, 3);
  expect(incident.status.hospitals[0]).toMatchObject({ allotted: { red: 4 }, free: { red: 0 } });
});

test('what only a person may decide is offered, and every offer can be taken', async () => {
  const incident = new Incident();
  const [pa, other, dirty] = ['PA', 'PA Süd', 'PA kontaminiert'].map((name) =>
    incident.section(name),
  );
  const hospitalId = incident.hospital('Klinik', { red: 3, yellow: 1, minutes: 10 });
  incident.allot(1, hospitalId, other, 'yellow', 1);
  incident.count(1, pa, { yellow: 2, blue: 1 });
  incident.count(1, dirty, { red: 1 });
  const { offers, lines } = await proposalFor(incident);
  expect([lines, offers.map(({ kind }) => kind)]).toEqual([
    [],
    ['idle-allotment', 'contaminated', 'higher-bed', 'blue'],
  ]);
  for (const { grant } of offers) incident.do(2, acceptOffer.with(grant));
  expect(await named(incident)).toMatchObject({
    assignments: [{ category: 'yellow' }, { category: 'yellow' }],
    unplaced: [{ section: 'PA kontaminiert' }],
    offers: [],
  });
  for (const category of ['yellow', 'yellow', 'blue']) incident.depart(3, pa, category, hospitalId);
  expect(incident.status.hospitals[0]).toMatchObject({
    occupied: { red: 2, yellow: 1 },
    allotted: { red: 1, yellow: 0 },
  });
});

test.each(['reserved', 'reserved out of an allotment', 'allotted'])(
  'a TP without a bed is offered one that is %s for a plain ROT',
  async (how) => {
    const { incident, pa, near } = twoHospitals({ red: 1 }, { red: 0 });
    const patientId = incident.patient(1, 'SE 1', pa, 'red');
    if (how !== 'reserved') incident.allot(1, near, pa, 'red', 1);
    if (how !== 'allotted') incident.do(2, reserveBed.with({ patientId, hospitalId: near }));
    incident.patient(3, 'SE 2', incident.section('PA Süd'), 'red', { priority: true });
    const { offers } = await proposalFor(incident);
    expect(offers).toMatchObject([{ kind: 'hand-over' }]);
    incident.do(4, acceptOffer.with(offers[0].grant));
    expect(incident.card('SE 2').reservation.hospitalId).toBe(near);
    expect((await named(incident)).unplaced).toMatchObject([{ card: 'SE 1' }]);
  },
);

test('a card beyond its count is named beside the proposal, and a long drive says what a flight takes', async () => {
  const { incident, pa } = twoHospitals({ red: 0 }, { minutes: 90, flightMinutes: 20 });
  for (const card of ['SE 1', 'SE 2']) incident.patient(1, card, pa, 'red');
  incident.count(2, pa, { red: 1 });
  expect(await named(incident)).toMatchObject({
    assignments: [{ reason: expect.stringContaining('Mit RTH 20 min Flug') }],
    offers: [{ kind: 'unsure', text: expect.stringContaining('SE 2') }],
  });
});
