import { parseOrRefuse } from '../../base/refusal';
import { joined } from '../../base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_KEYS,
  COUNT_LABELS,
  describeCategory,
  isBedCategory,
  usualBed,
  type CountKey,
} from '../../base/triage/categories';
import { latest } from '../../record/facts';
import { bedBoard, type HospitalBeds } from '../../scene/hospitals/beds';
import { describeNeeds, describeSpecialPlaces } from '../../scene/hospitals/special-places';
import { patientByCard } from '../../scene/patients/patients';
import { describeTriage, SEX_LABELS } from '../../scene/patients/record';
import { SCENE, sectionName, type Section } from '../../scene/sections/section';
import { figureOf } from '../../scene/situation/figures';
import { ON_THE_WAY, placeName, vehicleFigureOf } from '../../scene/situation/vehicle-figures';
import { STAFF_KINDS, STAFF_LABELS } from '../../scene/staffing/staff';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import { describeStrength } from '../../scene/vehicles/strength';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../scene/vehicles/types';
import { describeCrew, STATUS_LABELS } from '../../scene/vehicles/vehicle';
import { stepSchema, type Step } from '../exercises/exercise';
import { statesBeds } from '../exercises/hospital-step';
import { named } from '../exercises/named';
import type { IncidentState } from '../state';
import type { HeardStep } from './reading';

/** One figure or word of a row, as it stands and as it will. */
export interface Change {
  readonly label: string;
  readonly category?: CountKey;
  readonly before: number | string;
  readonly after: number | string;
}

export interface PreviewRow {
  readonly title: string;
  readonly changes: readonly Change[];
}

type StepOf<Verb> = Extract<Step, { do: Verb }>;

const NONE = '–';

const isShown = ({ category, before, after }: Change): boolean =>
  isBedCategory(category ?? null) || [before, after].some((value) => value !== 0 && value !== NONE);

const row = (title: string, changes: readonly Change[]): PreviewRow => ({
  title,
  changes: changes.filter(isShown),
});

const inWords = (label: string, before: string | undefined, after: string): Change => ({
  label,
  before: before || NONE,
  after: after || NONE,
});

const ofCategory = (category: CountKey, before: number, after: number): Change => ({
  label: COUNT_LABELS[category],
  category,
  before,
  after,
});

/** Puts what a line would book beside what stands at the moment `at`. */
class Preview {
  private readonly state: IncidentState;
  private readonly at: number;

  constructor(state: IncidentState, at: number) {
    this.state = state;
    this.at = at;
  }

  private section(name: string | undefined): Section {
    return named(this.state.sections, name ?? '') ?? SCENE;
  }

  private beds(name: string): HospitalBeds | undefined {
    const id = named(this.state.hospitals, name)?.id;
    return bedBoard(this.state).find(({ hospital }) => hospital.id === id);
  }

  private shifted(section: Section, category: CountKey, by: number): Change {
    const before = figureOf(this.state, section, this.at).counts[category];
    return { label: section.name, before, after: Math.max(0, before + by) };
  }

  private count(step: StepOf<'count' | 'estimate'>): PreviewRow {
    const section = step.do === 'count' ? this.section(step.section) : SCENE;
    const before = figureOf(this.state, section, this.at);
    const special = (step.do === 'count' && step.special) || before.special;
    return row(step.do === 'count' ? section.name : `Schätzung ${section.name}`, [
      ...COUNT_KEYS.map((key) => ofCategory(key, before.counts[key], step[key])),
      inWords(
        'Spezialbetten',
        describeSpecialPlaces(before.special),
        describeSpecialPlaces(special),
      ),
    ]);
  }

  private hospital(step: StepOf<'hospital'>): PreviewRow {
    const known = this.beds(step.name);
    const status = (full: boolean | undefined): string => (full ? 'voll' : 'nimmt auf');
    const beds = BED_CATEGORIES.map((category) =>
      ofCategory(category, known?.capacity[category] ?? 0, step[category] ?? 0),
    );
    const special = describeSpecialPlaces(known?.capacity.special ?? {});
    return row(`Kapazität ${step.name}`, [
      ...(statesBeds(step) ? beds : []),
      ...(step.special
        ? [inWords('Spezialplätze', special, describeSpecialPlaces(step.special))]
        : []),
      ...(step.full === undefined ? [] : [inWords('', status(known?.full), status(step.full))]),
    ]);
  }

  private allot({ hospital, section, category, count, special = {} }: StepOf<'allot'>): PreviewRow {
    const free = this.beds(hospital)?.beds[category].free ?? 0;
    const beds = joined([`${count} ${COUNT_LABELS[category]}`, describeSpecialPlaces(special)]);
    return row(`Zuteilung ${beds} in ${hospital} an ${section}`, [
      { label: 'frei', before: free, after: free - count },
    ]);
  }

  private depart(step: StepOf<'depart'>, times: number): PreviewRow {
    const patient = step.card === undefined ? undefined : patientByCard(this.state, step.card);
    const who = patient
      ? `${patient.label}, ${describeTriage(patient.triage)}`
      : `${times} ${describeCategory(step.category ?? 'green', step.priority ?? false)}`;
    const title = joined(
      [
        'Abfahrt',
        who,
        step.needs?.length ? `(${describeNeeds(step.needs)})` : '',
        step.vehicle && `mit ${step.vehicle}`,
        `nach ${step.hospital}`,
      ],
      ' ',
    );
    if (!step.category || patient) return row(title, []);
    const occupied =
      this.beds(step.hospital)?.beds[step.bed ?? usualBed(step.category)].occupied ?? 0;
    return row(title, [
      this.shifted(this.section(step.section), step.category, -times),
      { label: 'belegt', before: occupied, after: occupied + times },
    ]);
  }

  private card(step: StepOf<'patient' | 'triage'>): PreviewRow {
    const known = patientByCard(this.state, step.card);
    const contaminated = step.contaminated ?? known?.triage.contaminated ?? false;
    const triage = inWords(
      '',
      known && describeTriage(known.triage),
      describeTriage({ ...step, contaminated }),
    );
    if (step.do === 'triage') return row(step.card, [triage]);
    const details = [
      step.sex && SEX_LABELS[step.sex],
      step.age !== null && `${step.age} Jahre`,
      step.injuries,
      describeNeeds(step.needs),
    ];
    return row(
      joined([
        known ? step.card : `Neue Karte ${step.card}`,
        ...details.map((detail) => detail ?? ''),
      ]),
      [triage, inWords('', known && sectionName(this.state, known.sectionId), step.section)],
    );
  }

  private vehicle({ callSign, type, crew, status, section, bay }: StepOf<'vehicle'>): PreviewRow {
    const known = vehicleByCallSign(this.state, callSign);
    const title = known ? callSign : joined(['Neu:', type, callSign], ' ');
    const after = joined([STATUS_LABELS[status], section, bay !== undefined && `Platz ${bay}`]);
    return row(title, [
      inWords('', known && STATUS_LABELS[known.now.status], after),
      ...(crew === undefined
        ? []
        : [inWords('Stärke', known && describeCrew(known), String(crew))]),
    ]);
  }

  private strength({ section, callSign, strength }: StepOf<'strength'>): PreviewRow {
    const { state, at } = this;
    const vehicle = vehicleByCallSign(state, callSign ?? '');
    const reported = latest(
      state,
      state.strengthReports.get(this.section(section).id) ?? [],
      at,
    )?.strength;
    const before = vehicle ? describeCrew(vehicle) : reported && describeStrength(reported);
    return row(`Stärke ${section ?? callSign ?? ''}`, [
      inWords('', before ?? '', String(strength)),
    ]);
  }

  rowOf(step: Step, times: number): PreviewRow {
    const { state, at } = this;
    if (step.do === 'count' || step.do === 'estimate') return this.count(step);
    if (step.do === 'hospital') return this.hospital(step);
    if (step.do === 'allot') return this.allot(step);
    if (step.do === 'depart') return this.depart(step, times);
    if (step.do === 'patient' || step.do === 'triage') return this.card(step);
    if (step.do === 'vehicle') return this.vehicle(step);
    if (step.do === 'strength') return this.strength(step);
    if (step.do === 'move') {
      const from = sectionName(state, patientByCard(state, step.card)?.sectionId ?? '');
      return row(`Verlegung ${step.card}`, [inWords('', from, step.section)]);
    }
    if (step.do === 'transfer') {
      const { category, priority, count, to } = step;
      return row(
        `${to === undefined ? 'Entlassung' : 'Verlegung'} ${count} ${describeCategory(category, priority)}`,
        [
          this.shifted(this.section(step.section), category, -count),
          ...(to === undefined ? [] : [this.shifted(this.section(to), category, count)]),
        ],
      );
    }
    if (step.do === 'staff') {
      const before = latest(state, state.staffReports.get(this.section(step.section).id) ?? [], at);
      return row(
        `Kräfte ${step.section}`,
        STAFF_KINDS.map((kind) => ({
          label: STAFF_LABELS[kind],
          before: before?.[kind] ?? 0,
          after: step[kind],
        })),
      );
    }
    if (step.do !== 'vehicles') throw new Error(`A line cannot book the step ${step.do}.`);
    const placeId = step.section === undefined ? ON_THE_WAY : this.section(step.section).id;
    const before = vehicleFigureOf(state, placeId, at).vehicles;
    return row(
      `Rettungsmittel ${placeName(state, placeId)}`,
      VEHICLE_COLUMNS.map((column) => ({
        label: VEHICLE_COLUMN_LABELS[column],
        before: before[column],
        after: step[column],
      })),
    );
  }
}

/** A row for each step. Patients who leave alike share one. */
export function previewOf(
  state: IncidentState,
  steps: readonly HeardStep[],
  at = Infinity,
): PreviewRow[] {
  const preview = new Preview(state, at);
  const alike = Map.groupBy(steps, (step, index) =>
    step.do === 'depart' ? JSON.stringify(step) : index,
  );
  return [...alike.values()].map((same) =>
    preview.rowOf(parseOrRefuse(stepSchema, { ...same[0], min: 0 }), same.length),
  );
}
