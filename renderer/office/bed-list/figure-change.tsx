import type { ReactNode } from 'react';
import type { BedCategory } from '../../../shared/base/triage/categories';
import type { BedListRow } from '../../../shared/office/bed-list/bed-list';
import { Due, Faint } from '../../controls/layout';

interface Props {
  readonly row: BedListRow;
  readonly category: BedCategory;
}

/** A capacity from old to new, and below it how many beds that leaves free, where that differs. */
export function FigureChange({ row: { data, known, given, unsaid }, category }: Props): ReactNode {
  const before = known && (category in known.unconfirmed ? '?' : known.capacity[category]);
  const after = unsaid.includes(category) ? '?' : data[category];
  const { occupied = 0, allotted = 0 } = known?.beds[category] ?? {};
  const free = data[category] - occupied - allotted;
  const stays = before === after;
  return (
    <>
      {before !== undefined && !stays && <Faint>{before} → </Faint>}
      {after === '?' ? <Due>unbekannt</Due> : stays ? after : <b>{after}</b>}
      <Faint sx={{ display: 'block', fontSize: 11, whiteSpace: 'nowrap' }}>
        {after !== '?' && !given.includes(category) && 'nicht in der Liste'}
        {given.includes(category) &&
          free !== after &&
          (free < 0 ? `${-free} überbelegt` : `davon ${free} frei`)}
      </Faint>
    </>
  );
}
