import { expect, test } from 'vitest';
import { Books } from '../../../../shared/scene/situation/books';
import { checkpointOf } from '../../../../shared/scene/situation/checkpoint';
import { ledgerEntries } from '../../../../shared/scene/situation/ledger-entries';
import { bookEntry } from '../../../../shared/scene/situation/ledger-run';
import { playMovements } from '../../../support/random-movements';

const contentsOf = (books) => structuredClone({ ...books, state: undefined, touched: undefined });

test.each([1, 2, 3, 4])('a checkpoint puts the books back as they were, incident %i', (seed) => {
  const { state } = playMovements(seed);
  const entries = ledgerEntries(state);
  const books = new Books(state);
  expect(entries.length).toBeGreaterThan(100);

  for (let length = 0; length < entries.length; length += 10) {
    const before = contentsOf(books);
    const restore = checkpointOf(books);
    for (let round = 0; round < 2; round++) {
      for (const entry of entries.slice(length)) bookEntry(books, entry);
      restore();
    }
    expect(contentsOf(books)).toEqual(before);
    for (const entry of entries.slice(length, length + 10)) bookEntry(books, entry);
  }
});
