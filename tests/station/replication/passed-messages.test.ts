import { expect, test } from 'vitest';
import { annotationsOf } from '../../../shared/scene/logbook/annotations';
import {
  acknowledgeLine,
  correctEntry,
  passLine,
  writeEntry,
} from '../../../shared/scene/logbook/commands';
import { unacknowledged } from '../../../shared/scene/logbook/handling';
import { scratchFolder } from '../../support/processes';
import { copiesIn, exchange } from '../../support/stations';

test('stations agree on a message that one corrected while the other marked and acknowledged it', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const [a, b] = copies;
  const lineId = a.do(writeEntry.with({ text: '3 RTW', passTo: ['command'] }));
  exchange(a, b);
  a.do(passLine.with({ lineId, urgency: 'immediate' }));
  a.do(correctEntry.with({ lineId, reason: 'verhört', entry: { text: '5 RTW' } }));
  b.do(acknowledgeLine.with({ lineId, position: 'command' }));
  b.do(passLine.with({ lineId, urgency: 'flash', passTo: ['transport'] }));
  exchange(a, b);

  for (const { state } of copies) {
    expect(unacknowledged(state)).toMatchObject([
      { line: { text: '5 RTW' }, urgency: 'flash', positions: ['command', 'transport'] },
    ]);
  }
  const notes = ({ state }) => state.lines.map((line) => annotationsOf(state, line));
  expect(notes(a)).toEqual(notes(b));
});
