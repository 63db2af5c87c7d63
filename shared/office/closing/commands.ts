import { z } from 'zod';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { incidentClosed } from '../../scene/incident/events';
import { closure } from '../../scene/incident/incident';
import { presentSituation } from '../../scene/situation/figures';
import { totalsSchema } from '../../scene/situation/totals';
import { openItems } from './open-items';

export const closeIncident = defineCommand({
  type: 'close-incident',
  input: z.strictObject({}),
  givenBy: ['command'],
  decide(state) {
    if (closure(state)) throw new Refusal('Der Einsatz ist bereits abgeschlossen.');
    const totals = totalsSchema.parse(presentSituation(state));
    return { events: [incidentClosed.with({ openItems: openItems(state), totals })] };
  },
});
