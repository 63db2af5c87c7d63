import {
  answerCall,
  hearStatus,
  nameRadio,
  ruleOutDeparture,
} from '../../../../shared/coordination/radio/commands';
import { departurePrompts } from '../../../../shared/coordination/radio/prompts';
import { addVehicle } from '../../../../shared/scene/vehicles/commands';

const from = 'Rotkreuz 9-83-9';

export default {
  'status-heard/1': [
    () => addVehicle.with({ callSign: from, type: 'RTW', report: { status: 'alerted' } }),
    () => hearStatus.with({ from, fms: 3 }),
    () => hearStatus.with({ from, fms: 7, source: 'divera' }),
  ],
  'departure-ruled-out/1': (state) =>
    ruleOutDeparture.with({ statusId: departurePrompts(state)[0].id }),
  'call-heard/1': () => hearStatus.with({ from, fms: 0 }),
  'call-answered/1': () => answerCall.with({ from }),
  'radio-named/1': () => nameRadio.with({ issi: '9000001', name: from }),
};
