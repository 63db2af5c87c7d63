import { Incident } from './incident';

export function busCrash() {
  const incident = new Incident();
  return { incident, pa: incident.section('PA Bus'), kiel: incident.hospital('Kiel', { red: 9 }) };
}
