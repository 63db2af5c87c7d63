import { sentences } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import {
  arrangementsSchema,
  BED_ASSIGNMENT_LABELS,
  BRINGING_LABELS,
  describeStock,
} from './arrangements';

const released = (yes: boolean): string => (yes ? 'freigegeben' : 'nicht mehr freigegeben');

export const arrangementsChanged = defineEvent({
  type: 'arrangements-changed/1',
  data: arrangementsSchema.partial(),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { blueReleased, bedAssignment, bringing, directAccess, bays, minimumStock }) => ({
    kind: 'decision',
    text: sentences([
      blueReleased !== undefined && `LNA: Kategorie BLAU ${released(blueReleased)}`,
      bedAssignment && `Bettenzuweisung nach ${BED_ASSIGNMENT_LABELS[bedAssignment]}`,
      bringing && `Patienten zur Ladezone nach ${BRINGING_LABELS[bringing]}`,
      directAccess !== undefined &&
        `OrgL: Direktzugriff der Ladezone auf den Halteplatz ${released(directAccess)}`,
      bays !== undefined && `Halteplätze der Ladezone: ${bays}`,
      minimumStock && `Mindestbestand am Halteplatz: ${describeStock(minimumStock) || 'keiner'}`,
    ]),
  }),
  evolve: (state, changes, fact) => insertFact(state.arrangementChanges, { ...fact, changes }),
});
