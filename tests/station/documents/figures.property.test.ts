import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BODIES } from '../../../main/documents/bodies';
import { essentials } from '../../../main/documents/forms/essentials';
import { finalReport } from '../../../main/documents/forms/final-report';
import { COMMANDS } from '../../../shared/engine/registry';
import { writeRemarks } from '../../../shared/scene/incident/commands';
import { updatePatient } from '../../../shared/scene/patients/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { Incident } from '../../support/incident';
import { commandOfType, diceOf, everydayCommand } from '../../support/random-commands';

const TYPES = [...COMMANDS.keys()].filter((type) => type !== writeRemarks.type);

/** Beside the everyday entries: estimates, TP, buses, and now and then any command at all. */
function randomIncident(seed) {
  const incident = new Incident();
  const dice = diceOf(seed);
  const { below, pick } = dice;
  incident.section('PA 1');
  incident.section('Totenablage');
  incident.hospital('Nord', { red: 9, yellow: 9, green: 9 });
  for (let step = 1; step <= 70; step++) {
    const { state } = incident;
    const sectionId = pick(state.sections.keys());
    const leaving = { sectionId, hospitalId: pick(state.hospitals.keys()) };
    const counts = {
      red: 1 + below(4),
      priority: below(2),
      green: below(6),
      blue: below(2),
      dead: below(3),
      white: below(3),
    };
    const special = [
      reportCount.with({ sectionId: pick(['scene', sectionId]), counts }),
      recordDeparture.with({ ...leaving, category: 'red', priority: true }),
      recordDeparture.with({
        ...leaving,
        category: pick(['green', 'green', 'blue']),
        vehicle: 'Bus 1',
      }),
      updatePatient.with({
        patientId: pick(state.patientRecords.keys()),
        triage: { category: 'dead' },
      }),
      commandOfType(pick(TYPES), state, dice),
    ];
    const command = below(5) < 2 ? pick(special) : everydayCommand(state, dice);
    incident.try(step - (below(6) === 0 ? below(step) : 0), command, 'Lage');
  }
  return incident;
}

const wordsIn = (node) =>
  Array.isArray(node)
    ? node.map(wordsIn).join('')
    : typeof node === 'object'
      ? wordsIn(node.text ?? node.stack ?? node.svg ?? '')
      : String(node);

/** Every row of a form as its cells' texts, with the title of its table. */
function rowsIn(node, title = '') {
  if (Array.isArray(node)) return node.flatMap((part) => rowsIn(part, title));
  if (node.stack) return rowsIn(node.stack, title);
  if (!node.table) return [{ title, cells: [wordsIn(node)] }];
  const [[first]] = node.table.body;
  const own = first.linkToDestination ? wordsIn(first) : title;
  return node.table.body.flatMap((row) =>
    row[0].stack?.[0].table ? rowsIn(row[0], own) : { title: own, cells: row.map(wordsIn) },
  );
}

const figuresOf = ({ cells }) => cells.slice(1).map((cell) => (cell === '–' ? 0 : Number(cell)));
const add = (...rows) =>
  rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const NOBODY = [0, 0, 0, 0, 0, 0, 0, 0];

/** Reads the printed words, and none of the functions that made them. */
function reader(content) {
  const rows = rowsIn(content);
  const text = rows.map(({ cells }) => cells.join(' ')).join('\n');
  return {
    text,
    table: (title) => rows.filter((row) => row.title.startsWith(title)),
    /** ROT, GELB, GRÜN, BLAU, SCHWARZ, WEISS, TP, Patienten. */
    row(label) {
      const row = rows.find(({ cells }) => cells.length > 7 && cells[0].startsWith(label));
      return row ? figuresOf(row).slice(0, 8) : NOBODY;
    },
    number: (pattern) => Number(pattern.exec(text)?.[1] ?? 0),
  };
}

test('every figure that the documents print twice agrees', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.integer({ min: 1 }), (seed) => {
      const { state, now } = randomIncident(seed);
      const sheet = { state, now };
      const form = (name) => {
        const { content, longTables = [] } = BODIES[name](sheet);
        return reader([
          content,
          longTables.map(({ slice, lengths }) => slice(0, lengths.length, (cell) => cell)),
        ]);
      };
      const report = reader(finalReport(sheet, [], []).content);
      const [short, worksheet, situation, hospitals, arrivals, staffing] = [
        ...['kurzbericht', 'arbeitsblatt', 'lagetabelle', 'krankenhausplaetze'],
        ...['zielkliniken', 'patientenuebersicht'],
      ].map(form);
      const [f12] = essentials(state);
      const f12Rows = f12.totals.map((row) => figuresOf({ cells: row.sum ?? row }).slice(0, 8));

      const overall = report.row('Gesamt');
      const left = report.row('Abtransportiert');
      const here = report.row('Zuletzt vor Ort');
      const released = report.row('Entlassen');
      const died = report.row('Von SCHWARZ');
      const estimate = report.row('Davon nur geschätzt');
      expect(add(left, here, released, died)).toEqual(overall);
      for (const row of [left, here, released, estimate])
        expect(total(row.slice(0, 4))).toBe(row[7]);

      for (const other of [short, worksheet]) {
        expect(other.row('Gesamt')).toEqual(overall);
        expect(other.row('Davon nur geschätzt')).toEqual(estimate);
      }
      for (const label of ['Abtransportiert', 'Entlassen', 'Von SCHWARZ'])
        for (const other of [short, situation]) expect(other.row(label)).toEqual(report.row(label));
      expect(situation.row('Summe vor Ort')).toEqual(here);
      expect(staffing.row('Summe').slice(0, 7)).toEqual(here.slice(0, 7));
      expect(f12Rows.slice(0, 2)).toEqual([here, left]);
      expect(
        figuresOf(situation.table('Verlauf').find(({ cells }) => cells[0] === 'Zuletzt')),
      ).toEqual([...here.slice(0, 7), left[7], overall[7], estimate[7]]);
      const sections = situation
        .table('Patienten')
        .filter(({ cells }) => /^(\d|keine)/.test(cells[9] ?? ''));
      expect(add(...sections.map(figuresOf)).slice(0, 8)).toEqual(here);

      for (const { text } of [report, short, worksheet, situation]) {
        const [, patients, estimated = 0] =
          /^Patienten(?: insgesamt)?: (\d+)(?: \(davon (\d+) geschätzt)?/m.exec(text);
        expect([Number(patients), Number(estimated)]).toEqual([overall[7], estimate[7]]);
      }
      expect(report.number(/zählt insgesamt (\d+)/)).toBe(overall[7]);
      expect(report.number(/zählt insgesamt [^.]*davon (\d+) TP/)).toBe(overall[6]);
      expect(report.number(/noch vor Ort: (\d+)/)).toBe(here[7]);
      expect(report.number(/wurden? (\d+) Patient\w* in /)).toBe(left[7]);
      expect(report.number(/(\d+) in der Versorgung verstorben/)).toBe(died[7]);
      if (overall[7] > 0) {
        const legend = ['ROT', 'GELB', 'GRÜN', 'BLAU'].map((name) =>
          report.number(new RegExp(`>${name} vor Ort: (\\d+)`)),
        );
        expect(legend).toEqual(here.slice(0, 4));
        expect(report.number(/>abtransportiert: (\d+)/)).toBe(left[7]);
        expect(report.number(/>nur geschätzt: (\d+)/)).toBe(estimate[7]);
      }

      const destinations = report
        .table('Zielkliniken')
        .map(figuresOf)
        .filter((row) => row.at(-1) > 0);
      expect(total(destinations.map((row) => row.at(-1)))).toBe(left[7]);
      for (const column of [0, 1, 2])
        expect(total(destinations.map((row) => row[column]))).toBe(left[column]);
      expect(hospitals.number(/^Transporte: (\d+)/m)).toBe(left[7]);
      const trips = hospitals.table('Transporte').filter(({ cells }) => /^A\d/.test(cells[0]));
      const onBoard = (rows) => total(rows.map(({ cells }) => parseInt(cells[2]) || 1));
      expect(onBoard(trips)).toBe(left[7]);
      expect(onBoard(trips.filter(({ cells }) => cells[2].endsWith('TP')))).toBe(left[6]);
      const sent = arrivals.table('').filter(({ cells }) => cells.at(-1).startsWith('ab '));
      expect(total(sent.map(({ cells }) => Number(/^(\d+) ohne/.exec(cells[0])?.[1] ?? 1)))).toBe(
        left[7],
      );

      const cases = {
        tp: left[6],
        estimate: estimate[7],
        died: died[7],
        blue: left[3],
        bus: left[7] - trips.length,
      };
      for (const [name, figure] of Object.entries(cases)) if (figure > 0) seen.add(name);
    }),
    { numRuns: 80 },
  );
  expect([...seen].sort()).toEqual(['blue', 'bus', 'died', 'estimate', 'tp']);
});
