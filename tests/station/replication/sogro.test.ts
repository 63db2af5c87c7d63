import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/processes';
import { expectNothingLost, playSogro } from '../../support/sogro';

test('550 cards from 15 seats at three stations whose links come and go: none is lost or doubled, and all agree', async () => {
  using folder = scratchFolder();
  expectNothingLost(expect, await playSogro(folder));
});
