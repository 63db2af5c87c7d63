import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { elw, scratchFolder } from '../../support/processes';

test('`elw read` tells what a line would book, and changes nothing', () => {
  using folder = scratchFolder();
  const file = folder.file('scene.elw');
  elw('replay', appPath('tests/domain/engine/entry-line/radio/scene.json'), '--out', file);
  const before = readFileSync(file);
  const read = (text, from) => JSON.parse(elw('read', file, text, '--from', from, '--json').stdout);

  expect(read('+1 rot', 'PA Nord')).toMatchObject({
    steps: [{ red: 4 }],
    question: null,
    choices: [],
  });
  expect(read('-1 rot', 'PA Nord')).toMatchObject({ steps: [{ red: 2 }] });
  expect(read('UKSH voll', '')).toMatchObject({
    steps: [],
    question: 'Welches Krankenhaus?',
    choices: [{ label: 'UKSH Kiel', steps: [{ full: true }] }, { label: 'UKSH Lübeck' }],
  });
  expect(elw('read', file, 'PA Süd 1/2/3').stdout).toBe('PA Süd: 1 ROT, 2 GELB, 3 GRÜN\n');
  expect(readFileSync(file).equals(before)).toBe(true);
}, 60_000);
