import { expect, test } from 'vitest';
import { byType, COMMANDS, EVENTS } from '../../../shared/engine/registry';
import { writeEntry } from '../../../shared/scene/logbook/commands';

test('a type that is defined twice is an error', () => {
  expect(() => byType([writeEntry, { ...writeEntry }])).toThrow('write-entry is defined twice');
});

test('no subject’s commands or events are left out of the registry', () => {
  const modules = import.meta.glob('../../../shared/*/*/{commands,events}.ts', { eager: true });
  const defined = Object.values(modules).flatMap((exported) => Object.values(exported));
  expect([...COMMANDS.keys(), ...EVENTS.keys()].sort()).toEqual(
    defined.map(({ type }) => type).sort(),
  );
});
