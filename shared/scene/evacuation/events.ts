import { id } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { evacueeDataSchema, journeySchema, MOBILITY_LABELS } from './evacuee';

export const evacueeListed = defineEvent({
  type: 'evacuee-listed/1',
  data: evacueeDataSchema.extend({ evacueeId: id.optional() }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Eintrag zur Evakuierung', many: 'Einträge zur Evakuierung' },
  line: (_state, { evacueeId, card, mobility }) => ({
    kind: 'patient',
    text: `Evakuierung: ${card} ${evacueeId === undefined ? 'erfasst' : 'geändert'} (${MOBILITY_LABELS[mobility]}).`,
  }),
  evolve(state, { evacueeId, ...data }, fact) {
    fileFact(state.evacueeEntries, evacueeId ?? fact.id, { ...fact, ...data });
  },
});

/** The destination stays out of the line, since it may be someone's home. */
export const evacueeMoved = defineEvent({
  type: 'evacuee-moved/1',
  data: journeySchema.extend({ evacueeId: id }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Eintrag zur Evakuierung', many: 'Einträge zur Evakuierung' },
  line(state, { evacueeId, direction, vehicle }) {
    const card = state.evacueeEntries.get(evacueeId)?.at(-1)?.card;
    const verb = direction === 'out' ? 'abgefahren' : 'zurückgebracht';
    return {
      kind: 'patient',
      text: `Evakuierung: ${joined([card, vehicle && `mit ${vehicle}`, verb], ' ')}.`,
    };
  },
  evolve: (state, { evacueeId, ...journey }, fact) =>
    fileFact(state.journeys, evacueeId, { ...fact, ...journey }),
});
