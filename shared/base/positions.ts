export const POSITIONS = ['command', 'radio', 'documentation', 'transport'] as const;
export type Position = (typeof POSITIONS)[number];

export const POSITION_LABELS: Readonly<Record<Position, string>> = {
  command: 'Leitung',
  radio: 'Kommunikation',
  documentation: 'Dokumentation',
  transport: 'Transportorganisation',
};

export function isPosition(value: string): value is Position {
  return POSITIONS.some((position) => position === value);
}

/** A position that this version does not know is shown as it was stored. */
export function positionLabel(position: string): string {
  return isPosition(position) ? POSITION_LABELS[position] : position;
}
