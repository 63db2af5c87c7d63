import { optionalText } from '../../base/fields';
import type { Place } from '../../base/place/place';
import { parseOrRefuse } from '../../base/refusal';
import { joined } from '../../base/text/phrases';
import { addressOf, SCENE_CONTEXTS, secondAddressIn, withoutRepeats } from './address';
import { readAlarmTime } from './alarm-time';
import { listedVehicles, type Listed } from './call-signs';
import { readCoordinates } from './coordinates';
import { entriesOfFields, entriesOfLines, type Entry } from './entries';
import {
  labelKey,
  namesMeetingPoint,
  vocabularyWith,
  type Meaning,
  type TaughtLabel,
} from './labels';
import { pagerFields, withGuesses } from './pager';

export const MOST_VEHICLES = 200;

/** What an alarm says, whichever way it came. A value that it lacks is empty. */
export interface Alarm {
  readonly keyword: string;
  readonly location: string;
  readonly dispatchNumber: string;
  readonly alarmAt?: number;
  readonly place?: Place;
  readonly vehicles: readonly Listed[];
  readonly message: string;
  /** The text holds more than one alarm, so its values may not go together. */
  readonly several: boolean;
  /** Values that may belong to the caller, the Leitstelle or a meeting point. */
  readonly unsure: readonly ('location' | 'place')[];
  /** What the crew should know of how it was read. */
  readonly notes: readonly string[];
  /** How many of its labels are known. */
  readonly labelCount: number;
  /** Labels that an organisation could teach. */
  readonly unknownLabels: readonly string[];
}

export interface ReadingContext {
  readonly now: number;
  readonly zone: string;
  readonly labels?: readonly TaughtLabel[];
}

const GUESSED =
  'Der Text hat kaum Beschriftungen. ELW hat nach der Form geraten; bitte genau prüfen.';
/** A longer line is broken, which bounds the work of every pattern. */
const LINE = /.{1,1000}(?: |$)|.{1,1000}/gsu;
const VITAL = /verletzt|patienten|betroffen|personen|gefahr|achtung|warnung|anfahrt|zufahrt/i;
const PLACEHOLDER = /^[\s?–-]*$|^(?:k\. ?A\.|keine?|unbekannt)$/i;

function entriesOf(text: string, labels: readonly TaughtLabel[]): Entry[] {
  const meaningOf = vocabularyWith(labels);
  // Only its length is checked: the field's cleaning would take the tabs and the first line's indent.
  parseOrRefuse(optionalText, text);
  const lines = text
    .toWellFormed()
    .normalize('NFC')
    .split(/\r\n?|[\n\f]/)
    .flatMap((line) => line.match(LINE) ?? '')
    .map((line) => line.replace(/^>+ ?|\p{Cf}/gu, '').replace(/[^\P{Cc}\t]|\p{Z}/gu, ' '));
  const asForm = entriesOfLines(lines, meaningOf);
  const fields = pagerFields(lines, asForm);
  const entries = fields ? withGuesses(entriesOfFields(fields, meaningOf)) : asForm;
  return entries.map((entry) => ({
    ...entry,
    lines: entry.lines.filter((line) => !PLACEHOLDER.test(line)),
  }));
}

/** What a Leitstelle says of casualties, hazards and where to go is kept under whatever label it comes. */
function messageLines({ label, meaning, lines }: Entry): string[] {
  if (meaning === 'message') return lines;
  const isVital = meaning ? meaning === 'elsewhere' && namesMeetingPoint(label) : VITAL.test(label);
  return isVital ? lines.map((line) => `${label}: ${line}`) : [];
}

/** What `read` makes of the entries that are surest to describe the scene. */
function ofTheScene<Value>(
  entries: readonly Entry[],
  read: (entries: readonly Entry[]) => Value | undefined,
): { readonly value: Value; readonly unsure: boolean } | undefined {
  for (const wanted of SCENE_CONTEXTS) {
    const among = entries.filter(({ context }) => context === wanted);
    const second = secondAddressIn(among);
    const value = (second >= 0 && read(among.slice(0, second))) || read(among);
    if (value) return { value, unsure: wanted === 'unsure' || second >= 0 };
  }
  return undefined;
}

/** A fax repeats its number on each page. Another one under the same label is another alarm. */
function holdsSeveral(entries: readonly Entry[]): boolean {
  const numbers = entries.filter(({ label, meaning }) => label && meaning === 'dispatchNumber');
  return [...Map.groupBy(numbers, ({ label }) => labelKey(label)).values()].some(
    (same) => new Set(same.flatMap(({ lines }) => lines)).size > 1,
  );
}

/** Reads a fax, a mail or a pager's text. What it cannot tell, it leaves empty. */
export function readAlarm(text: string, { labels = [], ...clock }: ReadingContext): Alarm {
  const entries = entriesOf(text, labels);
  const having = (wanted: Meaning, among: readonly Entry[] = entries): Entry[] =>
    among.filter(({ meaning, lines }) => meaning === wanted && lines.length > 0);
  const textOf = ({ lines }: Entry): string => lines.join(' ').replace(/ {2,}/g, ' ');
  const values = (wanted: Meaning): string[] => having(wanted).map(textOf);

  const location = ofTheScene(entries, addressOf);
  const coordinates = ofTheScene(entries, (among) =>
    readCoordinates(
      having('coordinates', among).map((entry) => ({ label: entry.label, value: textOf(entry) })),
    ),
  );
  // A time of alarm goes before the time at which the fax was printed.
  const isOfAlarm = ({ label }: Entry): number => Number(labelKey(label).startsWith('alarm'));
  const times = having('time').sort((a, b) => isOfAlarm(b) - isOfAlarm(a));
  const [date = ''] = values('date');
  const wasGuessed = entries.some(
    ({ label, meaning }) => !label && meaning && meaning !== 'message',
  );
  const found = coordinates?.value;
  return {
    keyword: joined(
      withoutRepeats([...values('keyword'), ...values('catchword')].slice(0, 8)),
      ' ',
    ),
    location: location?.value ?? '',
    dispatchNumber: values('dispatchNumber')[0] ?? '',
    alarmAt: [...times.map(textOf), date]
      .map((time) => readAlarmTime(time, date, clock))
      .find((at) => at !== undefined),
    place: typeof found === 'object' ? found : undefined,
    vehicles: listedVehicles(having('vehicles').flatMap(({ lines }) => lines)).slice(
      0,
      MOST_VEHICLES,
    ),
    message: entries.flatMap(messageLines).join('\n').replace(/ {2,}/g, ' '),
    several: holdsSeveral(entries),
    unsure: [
      ...(location?.unsure ? (['location'] as const) : []),
      ...(coordinates?.unsure ? (['place'] as const) : []),
    ],
    notes: [...(wasGuessed ? [GUESSED] : []), ...(typeof found === 'string' ? [found] : [])],
    labelCount: entries.filter(({ label, meaning }) => label && meaning).length,
    unknownLabels: [
      ...new Set(entries.flatMap(({ label, meaning }) => (label && !meaning ? label : []))),
    ],
  };
}
