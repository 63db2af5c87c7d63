import { joined } from '../../base/text/phrases';
import {
  COUNT_LABELS,
  type BedCategory,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import type { Section } from '../sections/section';
import { bedBoard, quotasOf, type HospitalBeds } from './beds';
import type { Hospital } from './hospital';
import { holdersFor, type Quota } from './quotas';
import { describeSpecialPlaces, needLabel, type SpecialPlaces } from './special-places';

export interface OpenAllotment {
  readonly hospital: Hospital;
  readonly section: Section;
  /** Of the beds. */
  readonly category: BedCategory;
  readonly serves: TransportCategory;
  readonly count: number;
  readonly places: SpecialPlaces;
  /** Why it can no longer be relied on; empty while it can. */
  readonly trouble: string;
}

function troubleOf(
  { full, beds, special, unconfirmed }: HospitalBeds,
  { bed, places }: Quota,
): string {
  if (full) return 'das Haus ist voll';
  if (bed in unconfirmed) return `${COUNT_LABELS[bed]} ist dort unbestätigt`;
  if (beds[bed].free < 0) return `${COUNT_LABELS[bed]} ist dort überbelegt`;
  const lost = special.find(({ need, free }) => free < 0 && places[need]);
  return lost ? `dort ist kein Platz ${needLabel(lost.need)} mehr frei` : '';
}

export const openAllotments = view((state): readonly OpenAllotment[] =>
  bedBoard(state).flatMap((row) =>
    quotasOf(row).flatMap((quota) => {
      const { sectionId, bed: category, serves, count, places } = quota;
      const section = state.sections.get(sectionId);
      const trouble = troubleOf(row, quota);
      return section
        ? [{ hospital: row.hospital, section, category, serves, count, places, trouble }]
        : [];
    }),
  ),
);

/** A section's own allotments, and those of its parent. */
export function allotmentsServing(state: IncidentState, sectionId: string): OpenAllotment[] {
  const holders = holdersFor(state, sectionId);
  return openAllotments(state).filter(({ section }) => holders.includes(section.id));
}

/** `2 ROT`, `1 ROT für GELB` or `2 ROT (1 Verbrennung)`. */
export function describeAllotted({
  count,
  category,
  serves,
  places,
}: Pick<OpenAllotment, 'count' | 'category' | 'serves' | 'places'>): string {
  const special = describeSpecialPlaces(places);
  return joined(
    [
      `${count} ${COUNT_LABELS[category]}`,
      serves !== category && `für ${COUNT_LABELS[serves]}`,
      special && `(${special})`,
    ],
    ' ',
  );
}
