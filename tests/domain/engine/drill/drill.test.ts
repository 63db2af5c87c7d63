import { expect, test } from 'vitest';
import { bundledNames, bundledText } from '../../../../main/intake/bundled';
import { prepareDrill } from '../../../../shared/engine/drill/commands';
import { compareWithScript } from '../../../../shared/engine/drill/comparison';
import { drillMinute } from '../../../../shared/engine/drill/drill';
import { heardBy, scriptOf } from '../../../../shared/engine/drill/script';
import { commandsOf } from '../../../../shared/engine/exercises/step-command';
import { Incident } from '../../../support/incident';

test('an exercise runs at its speed, stands while paused, and never enters a real incident', () => {
  const pace = { minute: 4, speed: 5, at: 0, status: 'running' };
  expect(drillMinute({ pace }, 120_000)).toBe(14);
  expect(drillMinute({ pace: { ...pace, status: 'paused' } }, 120_000)).toBe(4);
  const source = bundledText('exercises', 'bockhorn', '');
  expect(new Incident().try(0, prepareDrill.with({ source })).message).toMatch(/echten Einsatz/);
});

test.each(bundledNames('exercises'))(
  'a crew that enters all it hears of %s agrees with it',
  (name) => {
    const script = scriptOf(bundledText('exercises', name, ''));
    expect(
      script.messages.filter(
        ({ from, text, aside }) => !from || /undefined|null|false/.test(from + text + aside),
      ),
    ).toEqual([]);
    const incident = new Incident();
    const differences = () =>
      compareWithScript(incident.state, script, 20).filter(
        ({ actual, expected }) => actual !== expected,
      );
    expect(differences()).not.toEqual([]);
    for (const step of script.exercise.steps.slice(0, heardBy(script, 20).length))
      for (const command of commandsOf(() => incident.state, step))
        incident.do(step.min, command, 'Übung');
    expect(differences()).toEqual([]);
  },
);
