import { expect, test } from 'vitest';
import { bundledNames, bundledText } from '../../../../main/intake/bundled';
import { scriptOf } from '../../../../shared/engine/drill/script';
import { spokenStep } from '../../../../shared/engine/drill/spoken-step';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { readExercise, stepSchema } from '../../../../shared/engine/exercises/exercise';
import { commandsOf } from '../../../../shared/engine/exercises/step-command';
import { Incident } from '../../../support/incident';

const BOOKABLE =
  /^(count|estimate|vehicles?|hospital|allot|staff|patient|triage|move|transfer|depart)$/;
/** Said as an aside, or not at all. */
const ONLY_IN_FORMS = [
  'min',
  'minutes',
  'flightMinutes',
  'level',
  'childrenOnly',
  'crew',
  'bay',
  'injuries',
  'origin',
  'reason',
];

const essence = (step) =>
  Object.fromEntries(
    Object.entries(stepSchema.parse({ min: 0, ...step })).filter(
      ([key]) => key !== 'adds' && !ONLY_IN_FORMS.includes(key),
    ),
  );

/** The wordings that the entry line does not take for their step. */
function misheard(steps) {
  const incident = new Incident();
  const wrong = [];
  for (const [index, step] of steps.entries()) {
    const { from, wordings } = spokenStep(step, steps.slice(0, index));
    // The line knows a hospital by the name that it has on the board.
    if (
      step.do === 'hospital' &&
      ![...incident.state.hospitals.values()].some(({ name }) => name === step.name)
    )
      incident.hospital(step.name);
    // A first report from a call sign of no usual form needs the vehicle form.
    const isUnlisted = step.do === 'vehicle' && step.type === 'Bus';
    for (const text of isUnlisted ? [] : wordings) {
      const heard = understand(incident.state, text, from).steps.map(essence);
      try {
        expect(heard).toEqual(BOOKABLE.test(step.do) ? [essence(step)] : []);
      } catch {
        wrong.push({ from, text, heard, meant: essence(step) });
      }
    }
    for (const command of commandsOf(() => incident.state, step))
      incident.do(step.min, command, 'Übung');
  }
  return wrong;
}

test.each(bundledNames('exercises'))(
  'every wording of %s is understood as its step',
  (name) => {
    expect(misheard(readExercise(bundledText('exercises', name, '')).steps)).toEqual([]);
  },
  60_000,
);

test('so is every wording of the steps that those exercises lack', () => {
  const steps = [
    { do: 'section', name: 'PA Wiese', kind: 'patientenablage' },
    { do: 'section', name: 'BHP Halle', kind: 'behandlungsplatz' },
    { do: 'section', name: 'RMHP Hof', kind: 'rettungsmittelhalteplatz' },
    { do: 'count', section: 'PA Wiese', red: 3, priority: 1, green: 14, dead: 1, white: 2 },
    { do: 'count', section: 'PA Wiese', red: 2, yellow: 1 },
    { do: 'transfer', section: 'PA Wiese', to: 'BHP Halle', category: 'red', count: 2 },
    { do: 'count', section: 'PA Wiese' },
    { do: 'vehicles', section: 'RMHP Hof', rtw: 4, ktw: 2 },
    { do: 'vehicles', section: 'RMHP Hof', rtw: 1 },
    { do: 'vehicles', rtw: 3, nef: 1 },
    { do: 'patient', card: 'SE 1', section: 'PA Wiese', category: 'yellow' },
    { do: 'move', card: 'SE 1', section: 'BHP Halle' },
    { do: 'hospital', name: 'Klinikum Heide', red: 1, yellow: 1, green: 0 },
    { do: 'reserve', card: 'SE 1', hospital: 'Klinikum Heide' },
    { do: 'depart', section: 'BHP Halle', category: 'red', hospital: 'Klinikum Heide' },
    { do: 'hospital', name: 'Klinikum Heide', full: true },
    { do: 'hospital', name: 'Klinikum Heide', full: false },
    { do: 'vehicle', callSign: '40-83-01', type: 'RTW', status: 'alerted' },
    { do: 'vehicle', callSign: '40-83-01', status: 'waiting', section: 'RMHP Hof' },
    { do: 'vehicle', callSign: '40-83-01', status: 'free' },
    { do: 'vehicle', callSign: '40-83-01', status: 'dismissed' },
  ];
  expect(misheard(steps.map((step, min) => stepSchema.parse({ min, ...step })))).toEqual([]);
});

test('an exercise varies its words, and says the same each time it is played', () => {
  const source = bundledText('exercises', 'zugunglueck', '');
  const { exercise, messages } = scriptOf(source);
  expect(scriptOf(source).messages).toEqual(messages);
  for (const kind of ['count', 'estimate', 'staff', 'section', 'depart']) {
    const openings = messages
      .filter((_, index) => exercise.steps[index].do === kind)
      .map(({ text }) => text.split(' ')[0]);
    expect(new Set(openings).size).toBeGreaterThanOrEqual(3);
  }
});
