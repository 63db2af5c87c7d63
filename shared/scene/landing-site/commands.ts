import { z } from 'zod';
import { id, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { requireSection } from '../sections/section';
import { awayRefusal, isAway, statusAt, vehicleByCallSign } from '../vehicles/fleet';
import { isHelicopter } from '../vehicles/types';
import { leadPilotNamed } from './events';

/** The helicopter need not be on the vehicle list. */
export const nameLeadPilot = defineCommand({
  type: 'name-lead-pilot',
  input: z.strictObject({ sectionId: id, callSign: name }),
  givenBy: ['command', 'transport', 'vehicle-area'],
  decide(state, { sectionId, callSign }, { at }) {
    const section = requireSection(state, sectionId);
    if (section.kind !== 'hubschrauberlandestelle')
      throw new Refusal(`${section.name} ist keine Hubschrauberlandestelle.`, 'section');
    const known = vehicleByCallSign(state, callSign);
    if (known && !isHelicopter(known.type))
      throw new Refusal(`${known.callSign} ist kein Hubschrauber.`, 'callSign');
    const status = known && statusAt(known, at);
    if (status && isAway(status)) throw awayRefusal(state, known, status);
    return { events: [leadPilotNamed.with({ sectionId, callSign: known?.callSign ?? callSign })] };
  },
});
