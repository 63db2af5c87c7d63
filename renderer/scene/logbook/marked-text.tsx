import type { ReactNode } from 'react';
import { announcedUrgency, urgencyMark, type Urgency } from '../../../shared/scene/logbook/urgency';
import { plain } from '../../controls/plain';
import { COLOURS } from '../../shell/theme';

const Badge = plain('b', {
  display: 'inline-block',
  padding: '0 5px',
  border: `1.5px solid ${COLOURS.due}`,
  borderRadius: 4,
  color: COLOURS.due,
  fontSize: 11,
  fontWeight: 800,
  lineHeight: '15px',
  '&[data-urgency=flash]': { background: COLOURS.due, color: COLOURS.paper },
});

interface Props {
  readonly urgency: Urgency;
  readonly text: string;
}

/** A message's text behind its mark, which stands in for a first word that says the same. */
export function MarkedText({ urgency, text }: Props): ReactNode {
  if (urgency === 'normal') return text;
  const announced = announcedUrgency(text);
  return (
    <>
      <Badge data-urgency={urgency}>{urgencyMark(urgency)}</Badge>{' '}
      {announced.urgency === urgency ? announced.rest : text}
    </>
  );
}
