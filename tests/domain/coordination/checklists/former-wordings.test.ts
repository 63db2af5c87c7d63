import { expect, test } from 'vitest';
import { planFrame } from '../../../../main/intake/plans';
import { tickStep } from '../../../../shared/coordination/checklists/commands';
import { deriveValues, fillFrame, resourcesSchema } from '../../../../shared/plans/derivation';
import { declare, item, under } from '../../../support/alerting';
import { Incident } from '../../../support/incident';

const derived = fillFrame(planFrame(), deriveValues(resourcesSchema.parse({ rtw: 12, segSan: 3 })));

function ticks(incident, former, present) {
  const { scope } = item(incident, present);
  incident.do(2, tickStep.with({ scope, text: former }));
  return item(incident, present).tick?.outcome;
}

const STANDARD = [
  ['Einweisung beim OrgL holen, weiße Weste anlegen', /^Einweisung beim OrgL holen/],
  ['Abschnittsleitungen: rote Mappe, Funkgerät, klarer Auftrag', /^Abschnittsleitungen: Mappe/],
  ['Leitung Ladezone: blaue Mappe, Rüstsatz, Funkgerät, klarer Auftrag', /^Leitung Ladezone/],
  ['Weiße Weste anlegen', /^Weste anlegen/],
  ['Rote Mappe: weiße Weste, Funkprobe, Vordrucke', /^Mappe.*Funkprobe, Vordrucke/],
  [
    'Rote Mappe: Weste (weiß, als Unterabschnitt blau), Funkprobe, Fahrzeugliste',
    /^Mappe.*Fahrzeugliste/,
  ],
  ['Blaue Mappe und Rüstsatz: Weste, Funkprobe, Plätze markieren, Vordrucke', /und Rüstsatz: W/],
];

test.each(['rkish', 'rheinhessen'])('under %s, a step is ticked by its released wording', (id) => {
  const incident = under(id);
  for (const name of ['PA', 'RMHP', 'Ladezone']) incident.section(name);
  for (const [former, present] of STANDARD) expect(ticks(incident, former, present)).toBe('done');
});

test.each([
  ['3', 'Kliniken der Umgebung unterrichten', /^Kliniken der Umgebung/],
  ['4', 'Kliniken der Umgebung unterrichten, ihre Alarmpläne auslösen', /^Geeignete Kliniken/],
])('so is a step of the RAEP’s level %s', (level, former, present) => {
  const incident = new Incident(undefined, derived);
  declare(incident, 1, level);
  expect(ticks(incident, former, present)).toBe('done');
});

test.each(['Totenablage', 'Landestelle'])('%s takes the steps of its former list', (name) => {
  const incident = under('rkish');
  const scope = `${incident.section(name)}/Sonstiger Abschnitt`;
  const outcomes = [
    'Leitung bestimmen und beauftragen',
    'Rufgruppe zuweisen, Funkprobe',
    'Grenzen, Zu- und Abfahrt festlegen',
    'Alle 15 Minuten den Stand melden',
    'Gefahr oder plötzliche Änderung sofort melden',
    'Kaffee kochen',
  ].map((text) => incident.try(1, tickStep.with({ scope, text })).status);
  expect(outcomes).toEqual([...Array(5).fill('accepted'), 'refused']);
});
