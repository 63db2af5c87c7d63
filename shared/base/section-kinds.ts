export const SECTION_KINDS = [
  'patientenablage',
  'patientenablage-kontaminiert',
  'behandlungsplatz',
  'betreuung',
  'totenablage',
  'bereitstellungsraum',
  'rettungsmittelhalteplatz',
  'ladezone',
  'pufferzone',
  'hubschrauberlandestelle',
] as const;
export type SectionKind = (typeof SECTION_KINDS)[number];
