import { addVehicle, reportCrew } from '../../../../shared/scene/vehicles/commands';
import { vehicleByCallSign } from '../../../../shared/scene/vehicles/fleet';

const report = { status: 'waiting' };
const parts = { leaders: 0, subleaders: 1, helpers: 1 };

export default {
  'vehicle-added/2': () =>
    addVehicle.with({ callSign: 'Akkon 7-83-1', type: 'RTW', strength: parts, report }),
  'vehicle-told-apart/1': () =>
    addVehicle.with({ callSign: 'Florian 7-83-1', type: 'RTW', another: true, report }),
  'crew-reported/1': (state) =>
    reportCrew.with({
      vehicleId: vehicleByCallSign(state, 'Florian 7-83-1').id,
      strength: { total: 2, parts },
    }),
};
