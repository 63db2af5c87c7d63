/** The figures that a plan's thresholds can ask about. */
export const MEASURES = [
  'patients',
  'seriouslyInjured',
  'care',
  'catering',
  'psnv',
  'standby',
  'dead',
  'transportVehicles',
] as const;
export type Measure = (typeof MEASURES)[number];
export type Figures = Readonly<Partial<Record<Measure, number>>>;

export const MEASURE_LABELS: Readonly<Record<Measure, string>> = {
  patients: 'Patienten',
  seriouslyInjured: 'Schwerverletzte',
  care: 'Zu Betreuende',
  catering: 'Zu Verpflegende',
  psnv: 'PSNV-Betroffene',
  standby: 'Abzusichernde',
  dead: 'Tote',
  transportVehicles: 'Transportmittel',
};

/** Both counts of the injured belong to one service, so their lists never apply together. */
export function serviceOf(measure: Measure): Measure {
  return measure === 'seriouslyInjured' ? 'patients' : measure;
}

export function describeRange({ from, to }: { from: number; to?: number }): string {
  if (to === undefined) return `ab ${from}`;
  return from === to ? String(from) : `${from} bis ${to}`;
}
