import { readCount } from '../../../shared/base/text/read-typed';
import { COUNT_KEYS, perCountKey, type CountKey } from '../../../shared/base/triage/categories';
import type { Command } from '../../../shared/record/define-command';
import { readSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { reportCount } from '../../../shared/scene/situation/commands';
import type { Figure } from '../../../shared/scene/situation/figures';

const FIELDS = [...COUNT_KEYS, 'special', 'forces'] as const;

/**
 * Reads a row's count. If the row is based on cards, unchanged figures only confirm those cards.
 * Without `edited`, every field counts as stated.
 */
export function readCountReport(
  figure: Figure,
  values: Record<CountKey | 'special' | 'forces', string>,
  edited: readonly string[] | undefined,
): Command {
  const counts = perCountKey((key) => readCount(values[key], key));
  return reportCount.with({
    sectionId: figure.section.id,
    counts,
    untouched: edited && FIELDS.filter((field) => !edited.includes(field)),
    special: readSpecialPlaces(values.special, 'special'),
    forces: values.forces,
    confirmsRecords:
      figure.basis === 'records' && COUNT_KEYS.every((key) => counts[key] === figure.counts[key]),
  });
}
