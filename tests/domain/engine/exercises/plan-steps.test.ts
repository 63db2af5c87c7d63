import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../../main/app-paths';
import { bundledPlan } from '../../../../main/intake/plans';
import { adoptPlan } from '../../../../shared/coordination/alerting/commands';
import { compareWithScript } from '../../../../shared/engine/drill/comparison';
import { scriptOf } from '../../../../shared/engine/drill/script';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { readExercise } from '../../../../shared/engine/exercises/exercise';
import { PLAN_STEPS } from '../../../../shared/engine/exercises/plan-steps';
import { plansOf } from '../../../../shared/engine/exercises/play';
import { under } from '../../../support/alerting';
import { Incident } from '../../../support/incident';

const SOURCE = readFileSync(appPath('tests/exercises/lebe-cbrn.json'), 'utf8');

function played() {
  const incident = under('rheinhessen');
  incident.do(0, adoptPlan.with({ plan: bundledPlan('rlp-gefahrstoffe') }));
  return incident.play(JSON.parse(SOURCE).steps);
}

test('every step of alerting, checklists, LEBE and CBRN/E writes its line', () => {
  const verbs = readExercise(SOURCE).steps.map((step) => step.do);
  expect(verbs).toEqual(expect.arrayContaining(PLAN_STEPS.map(({ shape }) => shape.do.value)));
  const expected = [
    /^Alles ist alarmiert: .* Damit erledigt/,
    /^SEG-S: 2 alarmiert, davon 1 eingetroffen/,
    /^LEBE – Roter Bereich: Halle; .* Abstand in km: 1,8/,
    /^Checkliste LEBE, erledigt: Tote bleiben liegen/,
    /^Checkliste PA Hof .*erledigt: Grenzen der Ablage/,
    /^Checkliste Kommunikation, entfällt: .* Platz ist unbesetzt/,
    /^Übergabepunkt festgelegt: Tor 2/,
    /^Gelber Bereich freigegeben durch Polizeiführung/,
    /^Gelber Bereich gesperrt/,
    /^MAYDAY! Fass gefunden/,
    /^EVAC! .* Betrifft: Tor 2, PA Hof\.$/,
    /^Evac, Tor 2: Bereich verlassen/,
    /^Evac A\d+ beendet/,
    /^Mayday A\d+ beendet/,
    /^CBRN\/E – Gefahrnummer: X462; Kennzeichnung: ADR 4.3/,
    /^Arbeitsblatt: Gefahr Brand: ja/,
    /^Umliegende Kliniken vorwarnen.* giftige Gase/,
    /^Gefahrstoff-Stufe 2 festgelegt/,
    /erledigt: Früh MEDITOX fragen/,
    /^Durchsage für die Bevölkerung: Verlassen Sie/,
  ];
  const { lines } = played().state;
  expect(expected.filter((line) => !lines.some(({ text }) => line.test(text)))).toEqual([]);
});

test('in a drill they are heard, book no figures, and the model crew can play them', () => {
  const script = scriptOf(SOURCE);
  const { state } = played();
  expect(script.messages.find(({ text }) => text.includes('X462')).text).toContain(
    'Gefahrzettel „blau, Flamme“ und Piktogramm „Totenkopf“',
  );
  expect(script.messages.flatMap(({ text, from }) => understand(state, text, from).steps)).toEqual(
    [],
  );
  expect(compareWithScript(state, script, 20)).toContainEqual({
    label: 'Stufe',
    actual: '3',
    expected: '3',
  });
});

test.each([
  [{ do: 'check', text: 'Kaffee kochen' }, /steht in keiner passenden Checkliste/],
  [
    { do: 'check', text: 'Raumordnung und Funkplan kennen' },
    /^Nicht eindeutig: .* in Kommunikation oder/,
  ],
  [{ do: 'evac-answer', from: 'Schadengebiet', answer: 'out' }, /Es läuft kein Evac/],
  [{ do: 'evac', spared: ['Tor 9'] }, /„Tor 9“ wurde bis hier nicht angelegt/],
  [{ do: 'cbrn', hazardNumber: '13' }, /keine Gefahrnummer/],
])('the step %j is refused', (step, message) => {
  expect(() => new Incident().play([{ min: 1, ...step }])).toThrow(message);
});

test('a medical plan cannot be an exercise’s hazmat plan', () => {
  const exercise = { ...readExercise(SOURCE), hazmatPlan: 'bochum' };
  expect(() => plansOf(exercise, bundledPlan)).toThrow(/kein Gefahrstoffplan/);
});
