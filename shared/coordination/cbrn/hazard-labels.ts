import { joined } from '../../base/text/phrases';
import type { Card } from '../../plans/plan';

export const LABEL_SYSTEMS = ['ADR', 'GHS'] as const;
export type LabelSystem = (typeof LABEL_SYSTEMS)[number];

export const LABEL_SYSTEM_TITLES: Readonly<Record<LabelSystem, string>> = {
  ADR: 'Gefahrzettel (ADR)',
  GHS: 'Piktogramme (GHS)',
};

/** Each label by its code, with how it looks and what it warns of. The codes are stored. */
const LABELS = {
  'ADR 1': ['orange, berstende Bombe oder 1.4 bis 1.6', 'explosiv'],
  'ADR 2.1': ['rot, Flamme, Ziffer 2', 'entzündbares Gas'],
  'ADR 2.2': ['grün, Gasflasche', 'Gas, weder entzündbar noch giftig'],
  'ADR 2.3': ['weiß, Totenkopf, Ziffer 2', 'giftiges Gas'],
  'ADR 3': ['rot, Flamme, Ziffer 3', 'entzündbare Flüssigkeit'],
  'ADR 4.1': ['rot-weiß gestreift, Flamme', 'entzündbarer oder selbstzersetzlicher Stoff'],
  'ADR 4.2': ['oben weiß, unten rot, Flamme', 'selbstentzündlich'],
  'ADR 4.3': ['blau, Flamme', 'bildet mit Wasser entzündbare Gase'],
  'ADR 5.1': ['gelb, Flamme über Kreis', 'brandfördernd'],
  'ADR 5.2': ['oben rot, unten gelb, Flamme', 'organisches Peroxid'],
  'ADR 6.1': ['weiß, Totenkopf, Ziffer 6', 'giftig'],
  'ADR 6.2': ['weiß, drei Sicheln über Kreis', 'ansteckend'],
  'ADR 7': ['weiß oder oben gelb, Flügelrad', 'radioaktiv'],
  'ADR 8': ['oben weiß, unten schwarz, Tropfen auf Hand', 'ätzend'],
  'ADR 9': ['weiß, oben schwarze Streifen', 'sonstige Gefahr, auch Lithiumbatterien'],
  GHS01: ['berstende Bombe', 'explosiv'],
  GHS02: ['Flamme', 'entzündbar, auch von selbst oder mit Wasser'],
  GHS03: ['Flamme über Kreis', 'brandfördernd'],
  GHS04: ['Gasflasche', 'Gas unter Druck, auch tiefkalt'],
  GHS05: ['Tropfen auf Hand und Metall', 'ätzend, schwere Augenschäden'],
  GHS06: ['Totenkopf', 'akut giftig'],
  GHS07: ['Ausrufezeichen', 'reizend, gesundheitsschädlich oder betäubend'],
  GHS08: ['Oberkörper mit Stern', 'schädigt Organe, Atemwege oder Erbgut, auch krebserregend'],
  GHS09: ['toter Baum und Fisch', 'gefährdet Gewässer'],
} as const;
export type LabelCode = keyof typeof LABELS;

export interface HazardLabel {
  readonly code: LabelCode;
  readonly look: string;
  readonly meaning: string;
}

export const isLabelCode = (code: string): code is LabelCode => Object.hasOwn(LABELS, code);

export const HAZARD_LABELS: readonly HazardLabel[] = Object.keys(LABELS)
  .filter(isLabelCode)
  .map((code) => ({ code, look: LABELS[code][0], meaning: LABELS[code][1] }));

export const labelsOfSystem = (system: LabelSystem): HazardLabel[] =>
  HAZARD_LABELS.filter(({ code }) => code.startsWith(system));

/** The labels seen on scene are kept as one text, such as `ADR 6.1, GHS05`. */
export const labelCodesIn = (text: string): string[] =>
  text
    .split(',')
    .map((code) => code.trim())
    .filter(Boolean);

export const labelsIn = (text: string): HazardLabel[] =>
  HAZARD_LABELS.filter(({ code }) => labelCodesIn(text).includes(code));

export const describeLabels = (text: string): string =>
  joined(labelsIn(text).map(({ code, meaning }) => `${code} (${meaning})`));

const WHERE: Readonly<Record<LabelSystem, string>> = {
  ADR: 'Farbige Rauten auf Fahrzeug und Packstück. Kleine Mengen fahren auch ohne Kennzeichnung.',
  GHS: 'Weiße Rauten mit rotem Rand auf Verpackung und Sicherheitsdatenblatt. „Gefahr“ wiegt schwerer als „Achtung“.',
};

export const LABEL_CARDS: readonly Card[] = LABEL_SYSTEMS.map((system) => ({
  title: LABEL_SYSTEM_TITLES[system],
  text: WHERE[system],
  columns: ['Aussehen', 'Bedeutung'],
  rows: labelsOfSystem(system).map(({ code, look, meaning }) => [look, `${code}: ${meaning}`]),
}));
