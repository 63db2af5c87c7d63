import type { ReactNode } from 'react';
import type { Triage } from '../../shared/patients/record';
import { UNTRIAGED_LABEL } from '../../shared/triage/choices';
import { Due, Faint, Wrong } from '../controls/layout';
import { CategoryTag } from '../triage/category-tag';

export function TriageLabel({ triage }: { readonly triage: Triage }): ReactNode {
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
}
