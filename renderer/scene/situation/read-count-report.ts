import { readCount } from '../../../shared/base/text/read-typed';
import { COUNT_KEYS, perCountKey, type CountKey } from '../../../shared/base/triage/categories';
import type { Command } from '../../../shared/record/define-command';
import { readSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { reportCount } from '../../../shared/scene/situation/commands';
import type { Figure } from '../../../shared/scene/situation/figures';

/** Reads a row's count. If the row is based on cards, unchanged figures only confirm those cards. */
export function readCountReport(
  figure: Figure,
  values: Record<CountKey | 'special' | 'forces', string>,
  edited: readonly string[],
): Command {
  const counts = perCountKey((key) => readCount(values[key], key));
  return reportCount.with({
    sectionId: figure.section.id,
    counts,
    // With a time, the figures are those of another moment than the row's.
    untouched: edited.includes('time') ? [] : COUNT_KEYS.filter((key) => !edited.includes(key)),
    special: readSpecialPlaces(values.special, 'special'),
    forces: values.forces,
    confirmsRecords:
      figure.basis === 'records' && COUNT_KEYS.every((key) => counts[key] === figure.counts[key]),
  });
}
