import type { Tick } from './tick';

type StepName = Pick<Tick, 'scope' | 'text'>;

/** How a released plan worded a step, and how it reads today without the colours in brackets. */
const REWORDINGS: readonly (readonly [string | RegExp, string])[] = [
  ['weiße Weste anlegen', 'Weste anlegen'],
  ['Weiße Weste anlegen', 'Weste anlegen'],
  [/[Rr]ote Mappe(, |: (?=Weste))/, 'Mappe$1'],
  [/[Bb]laue Mappe/, 'Mappe'],
  ['Rote Mappe: weiße Weste', 'Mappe: Weste'],
  ['Leitung bestimmen und beauftragen', 'Leitung bestimmen und kennzeichnen'],
  ['Rufgruppe zuweisen, Funkprobe', 'Rufgruppe zuweisen, Flugfunk klären, Funkprobe'],
  [/Kliniken der Umgebung unterrichten$/, '$&, mit der erwarteten Patientenzahl'],
  [
    'Kliniken der Umgebung unterrichten,',
    'Geeignete Kliniken, auch überregional, über die erwartete Patientenzahl unterrichten;',
  ],
  ['Rettungsdienst rufen:', 'Falls sonst kein Rettungsdienst kommt, zur Absicherung rufen:'],
  ['Örtliche SEG-B rufen', '$&, falls noch nicht alarmiert'],
  [/(?:mind\. )?(\d+ SEG-[SBV] rufen)/, 'Mind. $1'],
];

/** Landestelle and Totenablage shared this list before each had its own. */
const FORMER_LIST = 'Sonstiger Abschnitt';
const ITS_SUCCESSORS = ['Landestelle', 'Totenablage'];

const withoutColours = (text: string): string => text.replace(/ \([^()]*\)/g, '');

/** Programs name a step by its wording, so one that a release had must go on finding its step. */
export function stepFormerlyNamed<Step extends StepName>(
  steps: readonly Step[],
  { scope, text }: StepName,
): Step | undefined {
  const scopes = [scope, ...ITS_SUCCESSORS.map((title) => scope.replace(FORMER_LIST, title))];
  const plain = withoutColours(text);
  const wordings = REWORDINGS.map(([former, present]) => plain.replace(former, present)).filter(
    (wording) => wording !== plain,
  );
  const near = steps.filter((step) => scopes.includes(step.scope));
  return (
    near.find((step) => step.text === text) ??
    near.find((step) => wordings.includes(withoutColours(step.text)))
  );
}
