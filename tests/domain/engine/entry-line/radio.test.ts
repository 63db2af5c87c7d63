import { expect, test } from 'vitest';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { agrees, linesOf, sceneOf } from './radio';

// The grammar was mended on these lines, so they guard against regressions and measure nothing.
const SETS = [
  ['lines.jsonl', 'scene.json'],
  ['lines-2.jsonl', 'scene.json'],
  ['lines-3.jsonl', 'scene.json'],
  ['lines-4.jsonl', 'scene.json'],
  ['lines-5.jsonl', 'scene.json'],
  ['lines-6.jsonl', 'scene.json'],
  ['rail-lines.jsonl', 'rail-scene.json'],
];

test.each(SETS)('every line of %s is read as it is labelled', (lines, scene) => {
  const { state } = sceneOf(scene);
  const misread = linesOf(lines).filter(
    ({ from, text, steps }) => !agrees(understand(state, text, from).steps, steps),
  );
  expect(misread).toEqual([]);
});

test.each(SETS)(
  'all that %s books or offers can be recorded',
  (lines, scene) => {
    const { state } = sceneOf(scene);
    for (const { from, text } of linesOf(lines)) {
      const { steps, question } = understand(state, text, from);
      const offered = question?.choices[0]?.steps ?? steps;
      if (offered.length > 0) sceneOf(scene).play(offered.map((step) => ({ ...step, min: 10 })));
    }
  },
  30_000,
);
