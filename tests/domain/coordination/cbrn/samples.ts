import { changeCbrn } from '../../../../shared/coordination/cbrn/commands';

export default {
  'cbrn-changed/2': () => changeCbrn.with({ hazardNumber: '1.5D', labels: 'ADR 1, GHS01' }),
};
