interface FormDefinition {
  readonly title: string;
  /** Whether the final report binds it in, if it has something to show. */
  readonly annex: boolean;
  /** Whether it can be printed empty, to be filled in by hand. */
  readonly fillable: boolean;
  /** It is also offered on A3. */
  readonly forTheWall?: true;
  /** Its place behind the first pages of the printout that lets the crew go on by hand. */
  readonly inPresentState?: number;
  /** Its place among the empty forms, and how many the first hours need. */
  readonly inPaperPack?: { readonly place: number; readonly copies: number };
  /** Its place among those that lead the print menu. */
  readonly atTopOfMenu?: number;
}

/** By the value of `elw report --form`, in the order of the print menu and of the annexes. */
const DEFINITIONS = {
  einsatztagebuch: {
    title: 'Einsatztagebuch',
    annex: true,
    fillable: true,
    inPaperPack: { place: 8, copies: 5 },
  },
  lagetabelle: {
    title: 'Lagetabelle',
    annex: true,
    fillable: true,
    forTheWall: true,
    inPresentState: 1,
    inPaperPack: { place: 6, copies: 4 },
  },
  krankenhausplaetze: {
    title: 'Krankenhausplätze',
    annex: true,
    fillable: true,
    forTheWall: true,
    inPresentState: 2,
    inPaperPack: { place: 4, copies: 1 },
  },
  zielkliniken: { title: 'Zielkliniken', annex: true, fillable: false },
  vorsichtung: {
    title: 'Vorsichtung',
    annex: true,
    fillable: true,
    inPaperPack: { place: 1, copies: 2 },
  },
  patientenuebersicht: {
    title: 'Patienten- und Kräfteübersicht',
    annex: true,
    fillable: true,
    inPaperPack: { place: 2, copies: 2 },
  },
  patientendokumentation: {
    title: 'Patientendokumentation',
    annex: true,
    fillable: true,
    inPresentState: 4,
    inPaperPack: { place: 3, copies: 2 },
  },
  rettungsmittel: {
    title: 'Rettungsmittelübersicht',
    annex: true,
    fillable: true,
    inPresentState: 3,
    inPaperPack: { place: 5, copies: 2 },
  },
  betreuung: {
    title: 'Betreuungsübersicht',
    annex: true,
    fillable: true,
    inPaperPack: { place: 12, copies: 1 },
  },
  evakuierung: {
    title: 'Evakuierungsübersicht',
    annex: true,
    fillable: true,
    inPresentState: 5,
    inPaperPack: { place: 10, copies: 1 },
  },
  evakuierungskarten: {
    title: 'Evakuierungskarten',
    annex: false,
    fillable: true,
    inPaperPack: { place: 11, copies: 1 },
  },
  personenauskunft: { title: 'Liste für die Auskunftsstelle', annex: false, fillable: false },
  kommunikationsplan: {
    title: 'Kommunikationsplan',
    annex: true,
    fillable: true,
    forTheWall: true,
    inPresentState: 6,
    inPaperPack: { place: 7, copies: 1 },
  },
  arbeitsblatt: {
    title: 'Taktisches Arbeitsblatt',
    annex: true,
    fillable: true,
    inPaperPack: { place: 9, copies: 1 },
  },
  lagekarte: {
    title: 'Lagekarte',
    annex: false,
    fillable: true,
    forTheWall: true,
    inPresentState: 7,
    inPaperPack: { place: 15, copies: 1 },
  },
  einweisung: { title: 'Lageeinweisung', annex: false, fillable: false },
  auswertung: { title: 'Auswertung', annex: true, fillable: false },
  checklisten: { title: 'Checklisten', annex: true, fillable: false },
  durchsage: { title: 'Durchsage für die Bevölkerung', annex: true, fillable: false },
  merkkarten: { title: 'Merkkarten', annex: false, fillable: false },
  kurzbericht: { title: 'Einsatzkurzbericht', annex: false, fillable: false },
  abschlussbericht: {
    title: 'Abschlussbericht',
    annex: false,
    fillable: true,
    inPaperPack: { place: 14, copies: 1 },
    atTopOfMenu: 2,
  },
  merkblatt: {
    title: 'Merkblatt für Betroffene',
    annex: false,
    fillable: false,
    inPaperPack: { place: 13, copies: 1 },
  },
  meldezettel: { title: 'Meldezettel', annex: false, fillable: true },
  patientenkarten: { title: 'Patientenkarten', annex: false, fillable: false },
  zwischenstand: {
    title: 'Stand zum Weiterarbeiten',
    annex: false,
    fillable: false,
    atTopOfMenu: 1,
  },
  papiersatz: { title: 'Papiersatz', annex: false, fillable: false, atTopOfMenu: 3 },
} satisfies Record<string, FormDefinition>;
export type FormName = keyof typeof DEFINITIONS;

export const formOf = (name: FormName): FormDefinition => DEFINITIONS[name];

export const FORMS = Object.keys(DEFINITIONS).filter(
  (name): name is FormName => name in DEFINITIONS,
);

/** The forms that have a place, in that order. */
function byPlace(placeOf: (form: FormDefinition) => number | undefined): FormName[] {
  const place = (name: FormName): number => placeOf(formOf(name)) ?? 0;
  return FORMS.filter((name) => place(name) > 0).sort((a, b) => place(a) - place(b));
}

export const ANNEXES = FORMS.filter((name) => formOf(name).annex);
export const FILLABLE = FORMS.filter((name) => formOf(name).fillable);
export const PRESENT_STATE = byPlace(({ inPresentState }) => inPresentState);
export const TOP_OF_MENU = byPlace(({ atTopOfMenu }) => atTopOfMenu);
export const PAPER_PACK = byPlace(({ inPaperPack }) => inPaperPack?.place).map(
  (name) => [name, formOf(name).inPaperPack?.copies ?? 0] as const,
);
