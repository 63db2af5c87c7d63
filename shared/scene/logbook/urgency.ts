export const URGENCIES = ['normal', 'immediate', 'flash'] as const;
export type Urgency = (typeof URGENCIES)[number];

export const URGENCY_LABELS: Readonly<Record<Urgency, string>> = {
  normal: 'Einfach',
  immediate: 'Sofort',
  flash: 'Blitz',
};

/** As it stands out at a line. Empty for an ordinary message. */
export const urgencyMark = (urgency: Urgency): string =>
  urgency === 'normal' ? '' : URGENCY_LABELS[urgency].toUpperCase();

const IN_CAPITALS = /^\s*(SOFORT|BLITZ)(?:[\s:!,.]+|$)/;
const CALLED_OUT = /^\s*(sofort|blitz)\s*[:!][\s:!]*/i;

/**
 * The urgency that a text announces with its first word, and the text after it. The word must be in
 * capitals or have a colon or an exclamation mark: „Blitz schlug ein“ is an ordinary message.
 */
export function announcedUrgency(text: string): { urgency: Urgency; rest: string } {
  const [lead, word] = IN_CAPITALS.exec(text) ?? CALLED_OUT.exec(text) ?? [];
  if (lead === undefined) return { urgency: 'normal', rest: text };
  return {
    urgency: word?.toLowerCase() === 'blitz' ? 'flash' : 'immediate',
    rest: text.slice(lead.length),
  };
}
