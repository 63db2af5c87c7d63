import fc from 'fast-check';
import { expect, test } from 'vitest';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { KEYWORDS } from '../../../../shared/engine/entry-line/words/vocabulary';
import { stepSchema } from '../../../../shared/engine/exercises/exercise';
import { commandsOf } from '../../../../shared/engine/exercises/step-command';
import { linesOf, sceneOf } from './radio';

const { state } = sceneOf();
const lines = ['lines.jsonl', 'lines-2.jsonl', 'lines-3.jsonl'].flatMap(linesOf);
const bookable = lines.filter(({ steps }) => steps.length > 0);
const sender = fc.constantFrom(...new Set(lines.map(({ from }) => from)), 'UKSH', 'PA', '?');
const word = fc.oneof(
  fc.constantFrom(...lines.flatMap(({ text }) => text.split(' '))),
  fc.constantFrom(...KEYWORDS),
);
const changedLine = fc
  .tuple(fc.constantFrom(...bookable), fc.nat(12), fc.nat(2), fc.array(word, { maxLength: 3 }))
  .map(([{ text }, at, cut, words]) =>
    text
      .split(' ')
      .toSpliced(at, cut, ...words)
      .join(' '),
  );
const twoLines = fc
  .tuple(changedLine, fc.constantFrom(...bookable))
  .map(([one, { text }]) => `${one}, ${text}`);
const anyText = fc.oneof(changedLine, twoLines, fc.string({ unit: 'binary' }));

test('whatever is typed, each step that is booked or offered is a valid one', () => {
  fc.assert(
    fc.property(anyText, sender, (text, from) => {
      const { steps, question } = understand(state, text, from);
      const choices = question?.choices ?? [];
      expect(question === null || steps.length === 0).toBe(true);
      expect(choices.length).toBeLessThanOrEqual(9);
      for (const step of [...steps, ...choices.flatMap((choice) => choice.steps)])
        expect([...commandsOf(() => state, stepSchema.parse({ ...step, min: 0 }))]).not.toEqual([]);
    }),
    { numRuns: 3000 },
  );
}, 30_000);

test('a word that is not known keeps any line from being booked', () => {
  const reports = bookable.filter(({ text, from }) => !understand(state, text, from).isRequest);
  fc.assert(
    fc.property(fc.constantFrom(...reports), fc.nat(12), ({ text, from }, at) => {
      const changed = text.split(' ').toSpliced(at, 0, 'Quarkspeise').join(' ');
      expect(understand(state, changed, from).steps).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test('a text of any length is read, and one that no radio message could be books nothing', () => {
  const piece = fc.oneof(
    word,
    anyText,
    fc.constantFrom('g ', '1 ', 'UKSH ', 'PA,', '1-', 'SE 245 '),
  );
  fc.assert(
    fc.property(piece, fc.constantFrom(200, 500, 20_000), (text, length) => {
      const long = ''.padEnd(length, text);
      const { steps } = understand(state, long, long);
      if (long.length > 500) expect(steps).toEqual([]);
    }),
    { numRuns: 300 },
  );
}, 30_000);
