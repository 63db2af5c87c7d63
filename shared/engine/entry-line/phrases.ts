import { isOnScene, patientByCard, patients } from '../../scene/patients/patients';
import { activeSections, holdsVehicles, treatsPatients } from '../../scene/sections/section';
import { fleet, isAway } from '../../scene/vehicles/fleet';
import { isRescueVehicle } from '../../scene/vehicles/types';
import type { IncidentState } from '../state';

export interface PhraseKind {
  readonly kind: string;
  readonly title: string;
  readonly examples: string[];
}

/** A card like the incident's last one that nobody has yet. */
function unusedCard(state: IncidentState): string {
  const last = patients(state).at(-1)?.cards[0] ?? '';
  const prefix = /^\p{L}+/u.exec(last)?.[0] ?? 'SE';
  let number = Math.max(261, Number(/\d{1,6}$/.exec(last)?.[0] ?? 0));
  while (patientByCard(state, `${prefix} ${number}`)) number++;
  return `${prefix} ${number}`;
}

/** What the help shows: phrases with the incident's own names, or usual ones where it has none yet. */
export function examplePhrases(state: IncidentState): PhraseKind[] {
  const sections = activeSections(state);
  const [first, second] = sections.filter(treatsPatients);
  const section = first?.name ?? 'PA Nord';
  const other = second?.name ?? (first?.kind === 'behandlungsplatz' ? 'PA Nord' : 'BHP');
  const park = sections.find(holdsVehicles)?.name ?? 'RMHP';
  const hospital = [...state.hospitals.values()][0]?.name ?? 'Klinikum Mitte';
  const vehicle =
    fleet(state).find(({ type, now }) => isRescueVehicle(type) && !isAway(now))?.callSign ??
    '40-83-04';
  const patient = patients(state).find((one) => isOnScene(one) && one.cards.length > 0);
  const card = patient?.label ?? 'SE 245';
  const elsewhere = patient?.sectionId === second?.id && patient ? section : other;
  const row = (kind: string, title: string, ...examples: string[]): PhraseKind => ({
    kind,
    title,
    examples,
  });
  return [
    row(
      'count',
      'Patientenzahlen',
      `${section} 3 rot 4 gelb 12 grün`,
      `${section}: 3/4/12`,
      `${section} +2 gelb`,
    ),
    row('estimate', 'Schätzung', 'Schadengebiet etwa 5 rot 10 gelb 20 grün', 'Schätzung 5/10/20'),
    row(
      'hospital',
      'Krankenhausplätze',
      `${hospital} nimmt 2 rot 4 gelb`,
      `${hospital} voll`,
      `${hospital} nimmt wieder auf`,
    ),
    row(
      'allot',
      'Zuteilung',
      `Zuteilung ${section}: 2 rot ${hospital}`,
      `${section} erhält 3 gelbe Plätze in ${hospital}`,
    ),
    row(
      'depart',
      'Abfahrt',
      `1 rot von ${section} mit ${vehicle} nach ${hospital} abgefahren`,
      `${card} nach ${hospital} abgefahren`,
    ),
    row(
      'patient',
      'Karte und Sichtung',
      `${section}: ${unusedCard(state)} gelb, w, 34 Jahre`,
      `${card} jetzt rot`,
    ),
    row(
      'move',
      'Verlegung',
      `2 gelb von ${section} nach ${other} verlegt`,
      `${card} nach ${elsewhere} verlegt`,
    ),
    row('vehicles', 'Fahrzeuge', `${park} hat 5 RTW 3 KTW 1 NEF`, '4 RTW auf Anfahrt'),
    row('vehicle', 'Status eines Fahrzeugs', `${vehicle} eingetroffen`, `${vehicle} Status 8`),
    row('staff', 'Personal', `${section} hat 1 NA, 4 NotSan, 3 RettSan`, `${section} +2 SanHelfer`),
  ];
}
