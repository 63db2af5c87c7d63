import { presentSituation } from '../../shared/scene/situation/figures';
import { Incident } from './incident';

export function scene() {
  const incident = new Incident();
  const pa = incident.section('PA');
  const bhp = incident.section('BHP');
  const row = (index = 1) => presentSituation(incident.state).rows[index];
  return {
    incident,
    pa,
    bhp,
    row,
    kiel: incident.hospital('Kiel', { red: 9, yellow: 9, green: 9 }),
  };
}
