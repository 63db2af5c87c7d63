import { setTimeout as wait } from 'node:timers/promises';
import { readIncident } from '../../main/storage/read-incident';
import { MINUTE } from '../../shared/base/time/durations';
import { openConflicts } from '../../shared/coordination/conflicts/conflicts';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../shared/scene/patients/commands';
import { patients } from '../../shared/scene/patients/patients';
import { formSection } from '../../shared/scene/sections/commands';
import { times } from './incident-file';
import { join, pair, switchOn, wlanTo } from './lan';
import { serve } from './processes';
import { follow, simulatedSeat } from './simulated-seat';
import { pictureOf } from './stations';

// The figures are those of the exercise SOGRO MANV 500 (Frankfurt, 2010), from the abstract of „Lehren
// aus einer Rettungsdienstübung mit mehr als 500 Betroffenen“: 15 paramedics recorded 100 red, 150 yellow
// and 300 green casualties within 37 minutes. The people, the sections and the breaks are invented.
export const CASUALTIES = 550;
export const DURATION = 37 * MINUTE;
const SEATS = 15;
const SPLIT = 'red green yellow green green yellow green red green yellow green'.split(' ');

const SECTIONS = 6;
const CARDS_IN_A_PHASE = 50;

/** What fails in every second phase. The first station is the host of the other two. */
const BREAKS = [
  { cut: ['link 2'] },
  { fade: ['link 3'] },
  { cut: ['seats 2'] },
  { cut: ['link 2', 'link 3'] },
  { cut: ['seats 1', 'link 3'] },
];

async function until(isReached, what) {
  for (let turns = 0; !isReached(); turns++) {
    if (turns > 6000) throw new Error(`Never came about: ${what}`);
    await wait(20);
  }
}

/** Each station has four tablets in two sections, and one seat that documents. */
async function setUp(folder, stack) {
  const processes = await Promise.all(times(3, (n) => serve(folder.file(`ELW ${n + 1}`))));
  for (const process of processes) stack.use(process);
  const [host] = processes;
  const hostKey = await host.newIncident();
  for (let n = 0; n < SECTIONS; n++) {
    const command = formSection.with({ name: `PA ${n + 1}`, kind: 'patientenablage' });
    await host.submit(hostKey, command, { id: `section-${n}` });
  }
  const wlans = new Map();
  async function wlan(name, address) {
    wlans.set(name, stack.use(await wlanTo(address)));
    return wlans.get(name).address;
  }
  const stations = [];
  const seats = [];
  for (const [index, process] of processes.entries()) {
    const number = index + 1;
    const key =
      process === host
        ? hostKey
        : await join(process, host, hostKey, await wlan(`link ${number}`, await switchOn(host)));
    const address = await wlan(`seats ${number}`, await switchOn(process));
    const arrivals = new Map();
    const url = `${process.origin.replace('http', 'ws')}/api/incidents/${key}/events?token=${process.token}`;
    const window = follow(url, {}, (events, state) => {
      patients(state);
      for (const { id } of events) arrivals.set(id, Date.now());
    });
    stations.push({ number, process, key, arrivals, record: stack.use(window).record });
    for (let place = 0; place < SEATS / 3; place++) {
      const section = index * 2 + (place % 2);
      const grant =
        place < 4 ? { role: 'section', sectionId: sectionId(section) } : { role: 'documentation' };
      const headers = await pair(process, address, key, grant);
      const seat = stack.use(simulatedSeat(address, key, headers));
      seats.push({ ...seat, grant, section, station: number });
    }
  }
  return { stations, seats, wlans };
}

const sectionId = (section) => `section-${section % SECTIONS}.0`;

/** What the seat that finds casualty `n` enters, and how that person must stand in the end. */
function casualty(n, section) {
  const card = `SE ${n + 1}`;
  const category = SPLIT[n % SPLIT.length];
  const patientId = `card-${n}.0`;
  const name = n % 4 === 0 ? `Übung ${n + 1}, Person` : '';
  const seenAgain = n % 7 === 0;
  const moved = n % 13 === 0;
  const commands = {
    card: registerPatient.with({
      card,
      sectionId: sectionId(section),
      triage: { category },
      identity: { name },
    }),
    triage: seenAgain && updatePatient.with({ patientId, triage: { category, physician: true } }),
    // To a section of the next station, whose tablets must then be shown this person.
    move: moved && updatePatient.with({ patientId, sectionId: sectionId(section + 2) }),
    message:
      n % 6 === 0 &&
      writeEntry.with({ from: `PA ${section + 1}`, to: 'ELW', text: `Meldung zu ${card}.` }),
  };
  return {
    commands: Object.entries(commands).filter(([, command]) => command),
    person: {
      card,
      category,
      physician: seenAgain,
      name,
      sectionId: sectionId(moved ? section + 2 : section),
    },
  };
}

/**
 * Plays the exercise on three station processes in `duration` ms, or as fast as they take it.
 * `beforeStart` is given the stations once they are linked.
 */
export async function playSogro(folder, { duration = 0, beforeStart = undefined } = {}) {
  await using stack = new AsyncDisposableStack();
  const { stations, seats, wlans } = await setUp(folder, stack);
  const entries = [];
  const people = [];
  const outages = [];
  const isEverywhere = ({ id }) => stations.every(({ arrivals }) => arrivals.has(`${id}.0`));
  async function settled() {
    const outcomes = await Promise.all(entries.map(({ outcome }) => outcome));
    const unsaved = outcomes.find(({ status }) => status !== 'saved');
    if (unsaved) throw new Error(`An entry was turned down: ${JSON.stringify(unsaved)}`);
    await until(() => entries.every(isEverywhere), 'every entry at every station');
  }
  await until(() => stations.every(({ record }) => record.state.roster.size === 3), 'the roster');
  await beforeStart?.(stations);

  const start = Date.now();
  for (let n = 0; n < CASUALTIES; n++) {
    // The seats work side by side, so cards come three at a time, one at each station.
    await wait(Math.max(0, start + (duration * (n - (n % 3))) / CASUALTIES - Date.now()));
    const phase = n / CARDS_IN_A_PHASE;
    if (phase % 2 === 1) {
      if (duration === 0) await settled();
      const { cut = [], fade = [] } = BREAKS[(phase - 1) / 2];
      for (const name of cut) wlans.get(name).cut();
      for (const name of fade) wlans.get(name).fade();
      outages.push({ names: [...cut, ...fade], from: Date.now() });
    } else if (phase % 2 === 0 && phase > 0) {
      const outage = outages.at(-1);
      // Unpaced, the break must last until the seats that can have delivered.
      const canDeliver = ({ station }) => !outage.names.includes(`seats ${station}`);
      if (duration === 0)
        await Promise.all(entries.filter(canDeliver).map(({ outcome }) => outcome));
      for (const name of outage.names) wlans.get(name).restore();
      Object.assign(outage, {
        until: Date.now(),
        heldUp: entries.filter((entry) => !isEverywhere(entry)),
      });
    }
    const seat = seats[(n % 3) * 5 + (Math.floor(n / 3) % 5)];
    const { commands, person } = casualty(n, seat.section);
    people.push(person);
    for (const [kind, command] of commands) {
      const id = `${kind}-${n}`;
      const submission = { id, author: 'Übung', position: '', reasonFollows: true, command };
      const entered = { id, kind, card: person.card, station: seat.station, at: Date.now() };
      entries.push({ ...entered, outcome: seat.submit(submission) });
      // As when the answer is lost.
      if (n % 17 === 0) void seat.submit(submission);
    }
  }
  await settled();
  const { eventCount } = stations[0].record.state;
  await until(
    () => seats.every(({ record }) => record.state.eventCount >= eventCount),
    'every entry at every seat',
  );
  const files = stations.map(({ process, key }) => readIncident(process.fileOf(key)).state);
  return { people, entries, outages, stations, seats, files };
}

const peopleIn = (state) =>
  patients(state)
    .map(({ label, triage: { category, physician }, identity, sectionId }) => ({
      card: label,
      category,
      physician,
      name: identity.name,
      sectionId,
    }))
    .sort((a, b) => a.card.localeCompare(b.card, 'de', { numeric: true }));

/** `expect` is that of the runner. */
export function expectNothingLost(expect, { people, entries, outages, stations, seats, files }) {
  expect(outages.map(({ heldUp }) => heldUp.length > 0)).toEqual(BREAKS.map(() => true));
  const [first] = files;
  const countOf = (wanted) => peopleIn(first).filter(({ category }) => category === wanted).length;
  expect(['red', 'yellow', 'green'].map(countOf)).toEqual([100, 150, 300]);
  expect(peopleIn(first)).toEqual(people);
  expect(openConflicts(first)).toEqual([]);
  const written = first.lines.filter(({ author }) => author === 'Übung').map(({ id }) => id);
  expect(written.sort()).toEqual(entries.map(({ id }) => `${id}.0`).sort());

  const inTheElw = seats.filter(({ grant }) => !grant.sectionId);
  const picture = pictureOf(first);
  for (const state of [...files, ...[...stations, ...inTheElw].map(({ record }) => record.state)])
    expect(pictureOf(state)).toEqual(picture);
  for (const { grant, record } of seats.filter((seat) => !inTheElw.includes(seat))) {
    const shown = (person) =>
      person.sectionId === grant.sectionId ? person : { ...person, name: '' };
    expect(peopleIn(record.state)).toEqual(people.map(shown));
  }
}
