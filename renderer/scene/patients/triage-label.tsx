import { memo, type ReactNode } from 'react';
import { UNTRIAGED_LABEL } from '../../../shared/base/triage/choices';
import type { Triage } from '../../../shared/scene/patients/record';
import { Due, Faint, Wrong } from '../../controls/layout';
import { CategoryTag } from '../triage/category-tag';

export const TriageLabel = memo(function TriageLabel({
  triage,
}: {
  readonly triage: Triage;
}): ReactNode {
  const { category, priority, physician, contaminated } = triage;
  return (
    <>
      {category ? (
        <CategoryTag category={category} priority={priority} />
      ) : (
        <Due>{UNTRIAGED_LABEL}</Due>
      )}{' '}
      {contaminated && <Wrong title="kontaminiert">K </Wrong>}
      {category && !physician && <Faint>{category === 'dead' ? 'vorläufig' : 'Vorsichtung'}</Faint>}
    </>
  );
});
