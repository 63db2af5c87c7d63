import { nameLeadPilot } from '../../../../shared/scene/landing-site/commands';
import { formSection } from '../../../../shared/scene/sections/commands';
import { named } from '../../../support/named';

export default {
  'lead-pilot-named/1': [
    () => formSection.with({ name: 'Landestelle Wiese', kind: 'hubschrauberlandestelle' }),
    (state) =>
      nameLeadPilot.with({
        sectionId: named(state.sections, 'Landestelle Wiese'),
        callSign: 'RTH 1',
      }),
  ],
};
