import { z } from 'zod';
import { cardKey } from '../../../shared/scene/patients/card';
import { registerPatient } from '../../../shared/scene/patients/commands';
import type { Session } from '../../shell/session';

const cardSchema = z.object({ card: z.string().min(1) });

/** Whether this seat has registered the card, and the station does not know it yet. */
export function isWaitingCard({ outbox }: Session, card: string): boolean {
  return outbox.snapshot.items.some(({ submission: { command }, rejection }) => {
    const registration =
      command.type === registerPatient.type &&
      !rejection &&
      cardSchema.safeParse(command.input).data;
    return registration && cardKey(registration.card) === cardKey(card);
  });
}
