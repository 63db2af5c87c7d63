import { sentences } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { presentSituation } from '../../scene/situation/figures';
import { describeTotal } from '../../scene/situation/totals';
import type { MeldenPart } from '../situation-report/melden';
import { CBRN_LABELS, cbrnFacts, describeSubstance, isCbrn, type CbrnFacts } from './cbrn';
import { decodeHazardNumber } from './hazard-number';

function labelled(facts: CbrnFacts, ...keys: (keyof CbrnFacts)[]): string {
  return sentences(keys.map((key) => facts[key] && `${CBRN_LABELS[key]}: ${facts[key]}`));
}

const substanceOf = (facts: CbrnFacts): string =>
  `Stoff: ${describeSubstance(facts) || 'unbekannt'}`;

/** What a CBRN/E hazard adds to each part of the Lagemeldung. */
export function cbrnMelden(state: IncidentState): Partial<Record<MeldenPart, string>> {
  if (!isCbrn(state)) return {};
  const facts = cbrnFacts(state);
  return {
    situation: sentences([
      'CBRN/E-Gefahr',
      substanceOf(facts),
      labelled(facts, 'source', 'weather'),
    ]),
    measures: labelled(facts, 'danger', 'transition', 'cordon', 'decontamination'),
    forces: labelled(facts, 'ownPosition'),
    requests: sentences([
      labelled(facts, 'approach') || 'Bitte Bereitstellungsraum und Anfahrt festlegen',
      !state.details.orgl && !state.details.lna && 'OrgL und LNA, falls noch nicht alarmiert',
    ]),
  };
}

export function draftHospitalWarning(state: IncidentState): string {
  const facts = cbrnFacts(state);
  const totals = presentSituation(state);
  const hazards = decodeHazardNumber(facts.hazardNumber);
  return sentences([
    'Umliegende Kliniken vorwarnen: CBRN/E-Lage',
    state.details.location && `Ort: ${state.details.location}`,
    substanceOf(facts),
    hazards?.combination,
    ...(hazards?.digits ?? [])
      .filter(({ digit }) => digit === 'X' || !hazards?.combination)
      .map(({ meaning }) => meaning),
    hazards?.listed === false && 'Die Gefahrnummer steht nicht in der ADR-Liste und ist unsicher',
    totals.patients > 0 && `Bisher ${describeTotal(totals, 'Patienten')}`,
    labelled(facts, 'decontamination') || 'Noch keine Dekontamination vor Ort',
    'Auch wer selbst kommt, kann kontaminiert sein',
  ]);
}
