import { locateIncident } from '../../../../shared/scene/incident/commands';

export default {
  'incident-located/1': () =>
    locateIncident.with({ place: { lat: 53.9187, lng: 10.1234 }, source: 'typed' }),
};
