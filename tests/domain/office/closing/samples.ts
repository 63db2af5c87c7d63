import { closeIncident } from '../../../../shared/office/closing/commands';

export default {
  'incident-closed/2': () => closeIncident.with({}),
};
