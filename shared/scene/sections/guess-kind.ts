import type { SectionKind } from '../../base/section-kinds';
import { nameKey } from '../../base/text/names';

const SIGNS: readonly (readonly [RegExp, SectionKind])[] = [
  [/\b(kontaminier|dekon)/, 'patientenablage-kontaminiert'],
  [/^(pa\b|patientenablage)/, 'patientenablage'],
  [/^(bhp|behandlung)/, 'behandlungsplatz'],
  [/^(btp|betreuung)/, 'betreuung'],
  [/^toten/, 'totenablage'],
  [/^(br\b|bereitstellung)/, 'bereitstellungsraum'],
  [/^(rmhp|rettungsmittelhalte|halteplatz)/, 'rettungsmittelhalteplatz'],
  [/^(lz\b|(patienten)?ladezone)/, 'ladezone'],
  [/^puffer/, 'pufferzone'],
  [/^(hls\b|hubschrauber|landeplatz|landestelle|rth\b)/, 'hubschrauberlandestelle'],
];

/** The kind that a name such as `RMHP Autohof` gives away. A person can overrule it. */
export function guessSectionKind(name: string): SectionKind {
  return SIGNS.find(([sign]) => sign.test(nameKey(name)))?.[1] ?? 'patientenablage';
}
