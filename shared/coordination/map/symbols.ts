import { erzeugeTaktischesZeichen, type TaktischesZeichen } from 'taktische-zeichen-core';
import type { Section } from '../../scene/sections/section';

export interface TacticalSymbol {
  readonly label: string;
  readonly sign: TaktischesZeichen;
}

const aid = (label: string, sign: TaktischesZeichen): TacticalSymbol => ({
  label,
  sign: { organisation: 'hilfsorganisation', ...sign },
});
const post = (text: string): TaktischesZeichen => ({ grundzeichen: 'stelle', text });
const command = (label: string, text: string): TacticalSymbol => ({
  label,
  sign: { grundzeichen: 'befehlsstelle', organisation: 'fuehrung', text },
});
const danger = (label: string, sign: TaktischesZeichen): TacticalSymbol => ({
  label,
  sign: { grundzeichen: 'gefahr', ...sign },
});
const bare = (label: string, symbol: TaktischesZeichen['symbol']): TacticalSymbol => ({
  label,
  sign: { grundzeichen: 'ohne', symbol },
});
const CAR = 'kraftfahrzeug-landgebunden';

/** The keys are stored in events, and never change. */
export const SYMBOLS: Readonly<Record<string, TacticalSymbol>> = {
  elw: command('ELW', 'ELW'),
  command: command('Einsatzleitung', 'EL'),
  ambulance: aid('Rettungswagen', { grundzeichen: CAR, fachaufgabe: 'rettungswesen' }),
  physician: aid('Notarzt', { grundzeichen: CAR, fachaufgabe: 'aerztliche-versorgung' }),
  helicopter: aid('Hubschrauber', { grundzeichen: 'hubschrauber' }),
  boat: aid('Boot', { grundzeichen: 'wasserfahrzeug' }),
  hospital: aid('Krankenhaus', { grundzeichen: 'ortsfeste-stelle', fachaufgabe: 'krankenhaus' }),
  gathering: aid('Sammelstelle', { grundzeichen: 'stelle', symbol: 'sammeln' }),
  handover: aid('Übergabepunkt', post('ÜP')),
  decontamination: aid('Dekon-Platz', { grundzeichen: 'stelle', fachaufgabe: 'dekontamination' }),
  'fire-service': {
    label: 'Feuerwehr',
    sign: { grundzeichen: CAR, organisation: 'feuerwehr', fachaufgabe: 'brandbekaempfung' },
  },
  police: { label: 'Polizei', sign: { grundzeichen: CAR, organisation: 'polizei', text: 'Pol' } },
  thw: { label: 'THW', sign: { grundzeichen: CAR, organisation: 'thw', fachaufgabe: 'bergung' } },
  building: { label: 'Gebäude', sign: { grundzeichen: 'gebaeude' } },
  vehicle: { label: 'Fahrzeug', sign: { grundzeichen: CAR } },
  train: { label: 'Schienenfahrzeug', sign: { grundzeichen: 'schienenfahrzeug' } },
  danger: danger('Gefahr', {}),
  hazmat: danger('Gefahrstoff', { symbol: 'abc' }),
  electricity: danger('Elektrizität', { symbol: 'elektrizitaet' }),
  fire: bare('Brand', 'vollbrand'),
  destroyed: bare('Zerstört', 'zerstoert'),
  blocked: bare('Blockiert', 'blockiert'),
  injured: bare('Verletzte Person', 'person-verletzt'),
  buried: bare('Verschüttete Person', 'person-verschuettet'),
};

/** An unknown key, as from a later version, is drawn as a plain post. */
export function symbolNamed(key: string): TacticalSymbol {
  return (Object.hasOwn(SYMBOLS, key) ? SYMBOLS[key] : undefined) ?? aid(key, post('?'));
}

export const SECTION_SIGNS: Readonly<Record<Section['kind'], TaktischesZeichen>> = {
  schadengebiet: { grundzeichen: 'gefahr-akut' },
  patientenablage: post('PA'),
  'patientenablage-kontaminiert': { grundzeichen: 'stelle', symbol: 'abc' },
  behandlungsplatz: post('BHP'),
  betreuung: { grundzeichen: 'stelle', fachaufgabe: 'betreuung' },
  totenablage: { grundzeichen: 'stelle', symbol: 'person-tot' },
  bereitstellungsraum: post('BR'),
  rettungsmittelhalteplatz: { grundzeichen: 'stelle', symbol: 'fahrzeug' },
  ladezone: { grundzeichen: 'stelle', fachaufgabe: 'transport' },
  pufferzone: post('PZ'),
  hubschrauberlandestelle: { grundzeichen: 'stelle', symbol: 'hubschrauber' },
};

export interface Drawing {
  readonly svg: string;
  /** Its width over its height. */
  readonly aspect: number;
}

const drawings = new WeakMap<TaktischesZeichen, Drawing>();

/** Uses the sans-serif font that screen and PDF already have, instead of the library's embedded one. */
export function drawingOf(sign: TaktischesZeichen): Drawing {
  const known = drawings.get(sign);
  if (known) return known;
  const filled = sign.grundzeichen === 'stelle' && { organisation: 'hilfsorganisation' as const };
  const image = erzeugeTaktischesZeichen({ ...filled, ...sign, skipFontRegistration: true });
  const svg = image
    .toString()
    .replace(/^<\?xml.*?>\s*/, '')
    .replaceAll('Roboto Slab', 'Roboto,Arial,sans-serif');
  const drawing = { svg, aspect: image.size[0] / image.size[1] };
  drawings.set(sign, drawing);
  return drawing;
}
