import { readSpecialPlaces } from '../../shared/hospitals/special-places';
import type { Command } from '../../shared/record/definitions';
import { reportCount } from '../../shared/situation/commands';
import type { Figure } from '../../shared/situation/figures';
import { readCount } from '../../shared/text/read-typed';
import { COUNT_KEYS, perCountKey, type CountKey } from '../../shared/triage/categories';

/** Where the records hold, reporting their figures unchanged only confirms them. */
export function readCountReport(
  figure: Figure,
  values: Record<CountKey | 'special' | 'forces', string>,
): Command {
  const counts = perCountKey((key) => readCount(values[key], key));
  return reportCount.with({
    sectionId: figure.section.id,
    counts,
    special: readSpecialPlaces(values.special, 'special'),
    forces: values.forces,
    confirmsRecords:
      figure.basis === 'records' && COUNT_KEYS.every((key) => counts[key] === figure.counts[key]),
  });
}
