import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { pdfText } from '../../support/pdf-text';
import { BOCKHORN, elw, scratchFolder } from '../../support/processes';

const bockhorn = JSON.parse(readFileSync(BOCKHORN, 'utf8'));
const withSteps = (...steps) => JSON.stringify({ ...bockhorn, steps });
const PA = { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' };
const KIEL = { min: 1, do: 'hospital', name: 'Kiel', red: 1, minutes: 30 };
const RTW = { min: 1, do: 'vehicle', callSign: 'RTW 1', type: 'RTW' };
const DEPART = { min: 2, do: 'depart', section: 'PA', category: 'red', hospital: 'Kiel' };

function replay(folder, content) {
  writeFileSync(folder.file('in.json'), content);
  return elw('replay', folder.file('in.json'), '--out', folder.file('out.elw'));
}
const statusOf = (folder) => JSON.parse(elw('status', folder.file('out.elw'), '--json').stdout);

test('the Bockhorn exercise replays to its figures, verifies, and leaves one file', () => {
  using folder = scratchFolder();
  expect(elw('replay', BOCKHORN, '--out', folder.file('out.elw')).status).toBe(0);
  expect(statusOf(folder)).toMatchObject({
    patients: 10,
    suggestedLevel: 'R10',
    onScene: { red: 1, yellow: 3, green: 5, blue: 0, dead: 0, white: 0, priority: 0 },
    transported: { red: 1, yellow: 0, green: 0 },
    hospitals: [
      { name: 'UKSH Kiel', free: { red: 1, yellow: 3, green: 4 } },
      { name: 'Klinikum Itzehoe', free: { red: 1, yellow: 2, green: 6 } },
      { name: 'Klinikum Henstedt-Ulzburg', free: { red: 1, yellow: 0, green: 3 } },
    ],
  });
  expect(JSON.parse(elw('verify', folder.file('out.elw'), '--json').stdout)).toMatchObject({
    ok: true,
    events: 18,
  });
  expect(readdirSync(folder.path)).toEqual(['out.elw']);
});

test.each([
  ['an unknown section', withSteps(KIEL, DEPART), /Schritt 2: Der Abschnitt „PA“/],
  [
    'a mistyped field',
    withSteps(PA, { min: 1, do: 'count', section: 'PA', rot: 2 }),
    /Schritt 2: .*rot/,
  ],
  ['a negative count', withSteps({ min: 1, do: 'estimate', red: -1 }), /Schritt 1: Feld „red“/],
  ['a count above the limit', withSteps({ min: 1, do: 'estimate', red: 100_001 }), /100\.000/],
  ['an unknown step', withSteps({ min: 1, do: 'dance' }), /Schritt 1: .*„dance“/],
  [
    'an unknown level',
    withSteps({ min: 1, do: 'level', level: 'R7' }),
    /Schritt 1: Die Stufe „R7“/,
  ],
  [
    'no bed and no reason',
    withSteps(PA, KIEL, DEPART, DEPART),
    /Schritt 4: Kiel hat kein freies Bett.*reason/,
  ],
  [
    'an unknown card',
    withSteps(KIEL, { min: 2, do: 'depart', card: 'SE 9', hospital: 'Kiel' }),
    /Schritt 2: Die Karte „SE 9“/,
  ],
  [
    'a vehicle that is away',
    withSteps(
      PA,
      { ...KIEL, red: 2 },
      RTW,
      { ...DEPART, vehicle: 'RTW 1' },
      { ...DEPART, vehicle: 'RTW 1' },
    ),
    /Schritt 5: RTW 1 ist schon weg/,
  ],
  ['an unknown plan', JSON.stringify({ ...bockhorn, plan: 'mars' }), /Der Plan „mars“/],
  [
    'a start without offset',
    JSON.stringify({ ...bockhorn, start: '2026-03-14T14:02:00' }),
    /Feld „start“: Erwartet/,
  ],
  ['broken JSON', '{"format":\n NaN\n}', /„in.json“.*kein gültiges JSON/],
  ['a legacy code page', Buffer.from(JSON.stringify(bockhorn), 'latin1'), /als UTF-8 speichern/],
])('an exercise with %s is refused in one line and leaves no file', (_case, content, message) => {
  using folder = scratchFolder();
  const { status, stdout, stderr } = replay(folder, content);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
  expect(readdirSync(folder.path)).toEqual(['in.json']);
});

test('a replay names each word that makes a new kind of bed or vehicle, once', () => {
  using folder = scratchFolder();
  const hospital = { ...KIEL, special: { Dialyseplätze: 1, Schwerbrandverletzte: 2 } };
  const quad = { ...RTW, callSign: 'Strand 1', type: 'Quad' };
  const { stdout } = replay(folder, withSteps(hospital, hospital, quad));
  expect(stdout.match(/Schritt \d: [^.]*/g)).toEqual([
    'Schritt 1: Eigene Art von Spezialbett: „Dialyse“',
    'Schritt 3: Die Art „Quad“ ist unbekannt und zählt unter „Sonstige“',
  ]);
});

test('with a reason a departure overbooks, and a restated hospital keeps its patients', () => {
  using folder = scratchFolder();
  const restated = { min: 3, do: 'hospital', name: 'kiel', red: 1, green: 4 };
  replay(folder, withSteps(PA, KIEL, DEPART, { ...DEPART, reason: 'LNA' }, restated));
  expect(statusOf(folder).hospitals).toMatchObject([{ name: 'Kiel', free: { red: -1, green: 4 } }]);
});

test.each([
  ['UTF-8 with a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['a start written with a space', (text) => text.replace('T14:02:00+01:00', ' 14:02+0100')],
  ['decomposed accents', (text) => text.normalize('NFD')],
])('an exercise with %s reads the same', (_case, save) => {
  using folder = scratchFolder();
  replay(folder, save(withSteps({ ...KIEL, name: 'Lübeck' })));
  expect(statusOf(folder).hospitals[0].name).toBe('Lübeck');
});

test('no command writes over an incident', () => {
  using folder = scratchFolder();
  const file = folder.file('out.elw');
  replay(folder, withSteps(PA));
  const before = readFileSync(file);
  expect(elw('replay', BOCKHORN, '--out', file).stderr).toContain('gibt es schon');
  expect(elw('report', file, '--out', file).stderr).toContain('nicht überschrieben');
  expect(readFileSync(file)).toEqual(before);
});

test('report writes the form asked for, and names a wrong form or folder', async () => {
  using folder = scratchFolder();
  const file = folder.file('out.elw');
  const out = folder.file('x.pdf');
  replay(folder, JSON.stringify(bockhorn));
  expect(elw('report', file, '--out', out, '--form', 'roman').stderr).toMatch(
    /roman.*einsatztagebuch/,
  );
  expect(elw('report', file, '--out', folder.file('nirgends/x.pdf')).stderr).toContain(
    'nicht gefunden',
  );
  expect(elw('report', file, '--out', out, '--form', 'lagetabelle').status).toBe(0);
  expect(await pdfText(readFileSync(out))).toContain('Summe vor Ort 1 3 5');
});

test('a card entered twice is one patient, whom staffing and the proposal count once', () => {
  using folder = scratchFolder();
  const patient = (card, category) => ({ min: 1, do: 'patient', card, section: 'PA', category });
  replay(
    folder,
    withSteps(
      PA,
      KIEL,
      patient('SE245', 'yellow'),
      patient('se 245', 'green'),
      patient('SE 7', 'yellow'),
      { min: 2, do: 'triage', card: 'SE-245', category: 'red' },
    ),
  );
  expect(statusOf(folder)).toMatchObject({
    patients: 2,
    staffing: { paramedics: 2, physicians: 1 },
  });
  expect(JSON.parse(elw('propose', folder.file('out.elw'), '--json').stdout)).toMatchObject({
    assignments: [{ card: 'SE245', hospital: 'Kiel' }],
    unplaced: [{ card: 'SE 7', reason: expect.stringContaining('kein Bett GELB') }],
  });
});

test('the large bundled exercise has its 150 patients', () => {
  using folder = scratchFolder();
  replay(folder, readFileSync(appPath('resources/exercises/zugunglueck.json')));
  expect(statusOf(folder)).toMatchObject({ patients: 150, suggestedLevel: 'R150' });
});

const plan = (...args) => JSON.parse(elw('plan', ...args, '--json').stdout);

test('plan level, keyword and derive answer in JSON', () => {
  expect(plan('level', 'rkish', '--patients', '21')).toMatchObject({
    level: 'R30',
    forces: { RTW: 15, KTW: 5, NEF: 5 },
  });
  expect(plan('level', 'rkish', '--patients', '2')).toMatchObject({ level: null, forces: {} });
  expect(plan('level', 'rheinhessen', '--patients', '12')).toMatchObject({
    level: '4',
    forces: { RTW: 6, NEF: 3 },
  });
  expect(plan('level', 'rheinhessen', '--patients', '1', '--dead', '3').level).toBe('3');
  expect(plan('keyword', 'bochum', 'R53').forces).toEqual({ RTW: 5, NEF: 3 });
  expect(plan('derive', '--rtw', '6', '--seg-san', '3').medical).toEqual([2, 4, 34, 50]);
});

test('a new region needs only a plan file, which an exercise can name', () => {
  using folder = scratchFolder();
  const level = {
    name: 'Groß',
    thresholds: [{ measure: 'patients', from: 5 }],
    forces: { RTW: 3 },
  };
  const region = {
    format: 'elw-plan/1',
    id: 'nord',
    title: 'Nord',
    source: 'erfunden',
    date: '2026',
    levels: [level],
  };
  writeFileSync(folder.file('nord.json'), JSON.stringify(region));
  expect(plan('level', folder.file('nord.json'), '--patients', '5')).toMatchObject({
    level: 'Groß',
    forces: { RTW: 3 },
  });
  replay(
    folder,
    JSON.stringify({ ...bockhorn, plan: 'nord.json', steps: [{ min: 0, do: 'estimate', red: 5 }] }),
  );
  expect(statusOf(folder).suggestedLevel).toBe('Groß');

  elw('plan', 'derive', '--rtw', '9', '--seg-san', '2', '--out', folder.file('kreis.json'));
  expect(plan('level', folder.file('kreis.json'), '--patients', '21').level).toBe('3');
});

test.each([
  [['level', 'mars'], /„mars“ ist unbekannt. Möglich: bochum/],
  [['level', 'rkish', '--patients', '-1'], /ganze Zahl/],
  [['level', 'rlp-gefahrstoffe', '--patients', '5'], /nach der Lage/],
  [['derive', '--rtw', '0', '--seg-san', '1'], /rtw.*mindestens 1/],
  [['check', BOCKHORN], /bockhorn.json“: Das ist keine Plandatei/],
])('plan %j fails with one message', (args, message) => {
  expect(elw('plan', ...args, '--json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
