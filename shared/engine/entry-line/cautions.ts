import { BED_CATEGORIES, COUNT_LABELS, sum, type Category } from '../../base/triage/categories';
import { latest } from '../../record/facts';
import { bedsOf } from '../../scene/hospitals/beds';
import { noteOnInjuries } from '../../scene/hospitals/special-places';
import { incidentTime } from '../../scene/incident/incident';
import { patientByCard } from '../../scene/patients/patients';
import { SCENE } from '../../scene/sections/section';
import { balanceOf } from '../../scene/situation/ledger';
import { named } from '../exercises/named';
import type { IncidentState } from '../state';
import type { HeardStep } from './reading';

function overtaken(
  state: IncidentState,
  name: string,
  reportedAt: number | undefined,
  at: number,
): string[] {
  return reportedAt !== undefined && reportedAt > at
    ? [
        `${name} hat danach gemeldet (${incidentTime(state, reportedAt)}); was dort genannt ist, gilt weiter.`,
      ]
    : [];
}

function aboutHospital(
  state: IncidentState,
  step: Extract<HeardStep, { do: 'hospital' }>,
  at: number,
): string[] {
  const hospital = named(state.hospitals, step.name);
  if (!hospital || step.red === undefined) return [];
  const { beds, full } = bedsOf(state, hospital);
  const overbooked = BED_CATEGORIES.flatMap((category) => {
    const given = beds[category].occupied + beds[category].allotted;
    return given > (step[category] ?? 0)
      ? `${given} ${COUNT_LABELS[category]} sind dort schon vergeben und zählen mit.`
      : [];
  });
  return [
    ...overtaken(state, step.name, latest(state, hospital.capacities)?.at, at),
    ...overbooked,
    ...(full && step.full === undefined ? [`${step.name} bleibt als voll gemeldet.`] : []),
  ];
}

function leaving(steps: readonly HeardStep[], name: string, category: Category): number {
  return sum(steps, (step) => {
    if (step.do !== 'depart' && step.do !== 'transfer') return 0;
    if (step.section !== name || step.category !== category) return 0;
    return step.do === 'transfer' ? (step.count ?? 1) : 1;
  });
}

/** What the operator should know before Enter, although it needs no reason. */
export function cautionsOf(
  state: IncidentState,
  steps: readonly HeardStep[],
  at = Infinity,
): string[] {
  return steps.flatMap((step): string[] => {
    if (step.do === 'hospital') return aboutHospital(state, step, at);
    if (step.do === 'patient') {
      const needs = step.needs ?? patientByCard(state, step.card)?.details.needs ?? [];
      return [noteOnInjuries(step.injuries ?? '', needs)].filter(Boolean);
    }
    if (step.do === 'allot') {
      const hospital = named(state.hospitals, step.hospital);
      const alike = steps.flatMap((other) =>
        other.do === 'allot' && other.hospital === step.hospital && other.category === step.category
          ? other.count
          : [],
      );
      const free = hospital ? bedsOf(state, hospital).beds[step.category].free : 0;
      return alike.length > 1 && sum(alike, (count) => count) > free
        ? [
            `${step.hospital} hat für alle zusammen nur ${Math.max(0, free)} ${COUNT_LABELS[step.category]} frei.`,
          ]
        : [];
    }
    if (
      step.do !== 'count' &&
      step.do !== 'estimate' &&
      step.do !== 'depart' &&
      step.do !== 'transfer'
    )
      return [];
    const section = step.do === 'estimate' ? SCENE : named(state.sections, step.section ?? '');
    if (!section) return [];
    const later = overtaken(
      state,
      section.name,
      balanceOf(state, section.id, Infinity).countedAt,
      at,
    );
    if (step.do === 'count' || step.do === 'estimate' || !step.category) return later;
    const there = balanceOf(state, section.id, at).counts[step.category];
    return leaving(steps, section.name, step.category) > there
      ? [
          ...later,
          `In ${section.name} stehen nur ${there} ${COUNT_LABELS[step.category]}; die übrigen kommen zur Summe hinzu.`,
        ]
      : later;
  });
}
