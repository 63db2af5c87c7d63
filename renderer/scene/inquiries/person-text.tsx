import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describePlace, type Person } from '../../../shared/scene/inquiries/people';
import { describeIdentity } from '../../../shared/scene/personal-data/identity';
import { Faint, Wrong } from '../../controls/layout';

interface Props {
  readonly person: Person;
  /** Why they may be the one. */
  readonly likeness?: string;
}

export function PersonText({ person, likeness }: Props): ReactNode {
  return (
    <span className="main">
      <b>{person.label}</b>{' '}
      {joined([describeIdentity(person.identity), describePlace(person, true)], ' · ')}{' '}
      {likeness && <Faint>({likeness})</Faint>}{' '}
      {person.isDead && <Wrong>{person.condition}: Nachricht nur durch die Polizei</Wrong>}
    </span>
  );
}
