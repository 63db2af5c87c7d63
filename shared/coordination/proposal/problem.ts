import type { Beds, TransportCategory } from '../../base/triage/categories';
import type { Weights } from '../../plans/weights';
import type { HospitalBeds } from '../../scene/hospitals/beds';
import type { Hospital } from '../../scene/hospitals/hospital';
import type { Quota } from '../../scene/hospitals/quotas';
import type { Trouble } from '../../scene/hospitals/reservations';
import { CHILDREN } from '../../scene/hospitals/suitability';
import type { Travel } from '../../scene/hospitals/travel';
import type { Patient } from '../../scene/patients/patients';
import type { Waiting } from '../../scene/transports/queue';

/** What a proposal needs of a patient's card. */
export interface Card extends Pick<Patient, 'id' | 'label' | 'reservation'> {
  readonly hasPriority: boolean;
}

/** What it needs of a hospital's row on the board. */
export interface SupplyRow extends Pick<HospitalBeds, 'unconfirmed' | 'lapsed' | 'full'> {
  readonly hospital: Pick<Hospital, 'id' | 'name' | 'childrenOnly' | 'level' | 'usual'>;
  /** Allotted or occupied. */
  readonly taken: Beds;
  readonly expected: readonly Card[];
}

/** What one hospital can still give. */
export interface Supply {
  readonly row: SupplyRow;
  readonly name: string;
  readonly drive: Travel;
  readonly flight: Travel;
  /** Of the hospitals that take ROT at all. */
  readonly nearest: boolean;
  /** It is the nearest, or a bed is reserved there for a ROT. */
  readonly spared: boolean;
  /** Beds open to anyone. */
  readonly free: Beds;
  /** The most it takes in all, which is below free plus allotted once it has lowered its capacity. */
  readonly room: Beds;
  readonly quotas: readonly Quota[];
  /** The special places that are open to anyone. Negative where more are allotted than there are. */
  readonly places: ReadonlyMap<string, number>;
  /** Those who have just been sent there, or have a bed reserved. */
  readonly ahead: Beds;
}

/** An entry of the queue, with what decides where it can go. */
export interface Candidate extends Omit<Waiting, 'key' | 'since' | 'patient'> {
  readonly patient: Card | undefined;
  readonly minor: boolean;
  readonly flies: boolean;
  /** The sections whose allotments serve them. */
  readonly holders: readonly string[];
  /** What is wrong with the bed that they have reserved. */
  readonly trouble: Pick<Trouble, 'text' | 'bedLost'> | undefined;
}

/** All that a proposal needs and no more: plain data, which is quickly copied to the solver's thread. */
export interface Problem {
  readonly eventCount: number;
  /** In the order of the queue. Those whose reserved bed still fits are not among them. */
  readonly waiting: readonly Candidate[];
  /** BLAU and the contaminated, about whom a person decides. */
  readonly heldBack: readonly Candidate[];
  /** Cards beyond their section's figure. */
  readonly unsure: readonly Candidate[];
  readonly supplies: readonly Supply[];
  readonly weights: Weights;
  /** What an unknown time counts as: longer than all the others. */
  readonly longest: number;
  readonly sectionNames: ReadonlyMap<string, string>;
}

const HIGHEST_LEVEL = 3;
const UNKNOWN_LEVEL = 2;

const levelOf = ({ row }: Supply): number => row.hospital.level ?? UNKNOWN_LEVEL;

export const travelOf = (supply: Supply, { flies }: Pick<Candidate, 'flies'>): Travel =>
  flies ? supply.flight : supply.drive;

export const travelMinutes = (
  problem: Problem,
  supply: Supply,
  who: Pick<Candidate, 'flies'>,
): number => travelOf(supply, who).minutes ?? problem.longest;

export function careMinutes(
  { weights }: Problem,
  supply: Supply,
  category: TransportCategory,
): number {
  return category === 'red' ? weights.careLevel * (HIGHEST_LEVEL - levelOf(supply)) : 0;
}

export const admits = ({ row }: Supply, { minor }: Pick<Candidate, 'minor'>): boolean =>
  minor || !row.hospital.childrenOnly;

/** Every bed of a hospital for children only is a children's place. */
export const comesWithBed = ({ row }: Supply, need: string): boolean =>
  need === CHILDREN && row.hospital.childrenOnly === true;
