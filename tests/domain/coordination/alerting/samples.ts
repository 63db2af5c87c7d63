import { confirmAlerted, declareLevel } from '../../../../shared/coordination/alerting/commands';

export default {
  'level-request-withdrawn/1': () => declareLevel.with({ level: 'R20' }),
  'forces-alerted/1': () => confirmAlerted.with({}),
};
