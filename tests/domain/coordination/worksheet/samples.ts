import { changeWorksheet } from '../../../../shared/coordination/worksheet/commands';

export default {
  'worksheet-changed/2': () => changeWorksheet.with({ 'hazard/fire': 'ja' }),
};
