import { z } from 'zod';
import { id, name } from '../../base/fields';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { sectionName } from '../sections/section';

export const leadPilotNamed = defineEvent({
  type: 'lead-pilot-named/1',
  data: z.object({ sectionId: id, callSign: name }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (state, { sectionId, callSign }) => ({
    kind: 'decision',
    text: `Leitender Pilot für ${sectionName(state, sectionId)}: ${callSign}.`,
  }),
  evolve: (state, { sectionId, callSign }, fact) =>
    fileFact(state.leadPilots, sectionId, { ...fact, callSign }),
});
