import { nameKey } from '../../base/text/names';
import { listed } from '../../base/text/word-list';

const PLACES = '(|platz|plaetze|plaetzen|bett|betten)';

/** What the six kinds of special place are called, wherever a kind is read. */
export const NEED_WORDS: Readonly<Record<string, string>> = {
  neurosurgery: `(neuro|neurochirurgie)${PLACES} neurochirurgisch* neurochir neurotrauma nch nchir
    sht neurosurgery neurosurgical`,
  thoracic: `(thorax|thoraxchirurgie)${PLACES} thoraxchirurgisch* thoraxchir tch thch thoracic
    herz_-_thorax_-_chirurgie herzthoraxchirurgie`,
  burns: `(verbrennungs|brand|brandverletzten|schwerbrand|schwerbrandverletzten)${PLACES}
    verbrennung(|en) (schwer|schwerst|)brandverletzt* (schwer|schwerst|)verbrannt* sbv verbr
    (schwer|)brandverletzung(|en) (brand|verbrennungs)opfer burn(|s)`,
  children: `kinder${PLACES} kind kindern kinderchirurgie kinderchirurgisch* kinderheilkunde
    paediatrie paediatrisch* paed saeugling(|e) kleinkind(|er) children p(a|)ediatric(|s)`,
  ventilation: `beatmungs${PLACES} beatmung(|en) beatmet* beatmungspflichtig* intubiert*
    respirator(|en) ventilation ventilator(|s) ventilated`,
  isolation: `(iso|isolier|isolations|infektions)${PLACES} isolierung isolation infektioes*
    (isolations|isolier)pflichtig* quarantaene`,
};

/** Findings that call for such a place. Given as a need, they mean its kind. */
export const FINDING_WORDS: Readonly<Record<string, string>> = {
  neurosurgery: `schaedel(|_-_|_)hirn(|_-_|_)(trauma|traumata|traumen|verletzung|verletzte)
    hirnblutung(|en) icb schaedelbasis(fraktur|bruch) querschnitt(|slaehmung)`,
  thoracic: `thorax(trauma|traumata|traumen|verletzung|verletzungen|verletzte)
    (spannungs|haemato|)pneumothorax spannungspneu haematothorax`,
  burns: 'verbruehung(|en) brandwunde(|n) verbrennungstrauma',
  ventilation: 'intubation',
  isolation: 'infekt infektion(|en) ansteckend* isoliert*',
};

/** They only say that a place is meant, alone or as the end of a compound. */
const PLACE_WORDS = listed(`platz plaetze(|n) bett(|en) bed(|s) patient(|en) kapazitaet(|en) zimmer
  station(|en) zentrum einheit(|en) abteilung moeglichkeit(|en) geraet(|e) versorgung pflichtig*`);

const FILLERS: ReadonlySet<string> = new Set([
  ...PLACE_WORDS,
  ...listed(`fuer f mit in der die das zur zum auf davon frei* verfuegbar* vorhanden moeglich noch
    nur ca circa etwa max maximal bis zu x mal stueck stk je jeweils ja und u sowie anzahl
    (spezial|sonder)(bett|betten|platz|plaetze) benoetigt braucht bedarf`),
]);

/** Beside a known kind they change nothing: an `Intensivbett mit Beatmung` is a place for ventilation. */
const QUALIFIERS: ReadonlySet<string> = new Set(
  listed(`intensiv its icu schwer* schwerst* offen* invasiv* chirurgie chirurgisch* chir trauma
    verletzt* verletzung(|en) erwachsen* verdacht v a`),
);

/** Kinds that crews often add, each in one spelling. */
const USUAL_KINDS: Readonly<Record<string, string>> = {
  Intensiv: 'intensiv its icu intensivmedizin intensivpflege intensivmedizinisch*',
  Schockraum: 'schockraum schockraeume',
  Dialyse: 'dialyse(|n)',
};

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

function byWord(lists: Readonly<Record<string, string>>): [string, string][] {
  return Object.entries(lists).flatMap(([kind, words]) =>
    listed(words).map((phrase): [string, string] => [wordsOf(phrase).join(''), kind]),
  );
}

const KINDS = new Map([...byWord(NEED_WORDS), ...byWord(FINDING_WORDS)]);
const USUAL = new Map(byWord(USUAL_KINDS));
const LONGEST_PHRASE = 3;
const SHORTEST_STEM = 3;

/** `dialyseplaetze` without its end. */
function stemOf(key: string): string {
  const end = PLACE_WORDS.find(
    (word) => key.endsWith(word) && key.length - word.length >= SHORTEST_STEM,
  );
  return end ? stemOf(key.slice(0, -end.length).replace(/(?<=ung|ion)s$/, '')) : key;
}

function kindOfWord(key: string): string | undefined {
  const stem = stemOf(key);
  const plain = stem.replace(/^intensiv|s?intensiv$/, '');
  return [key, stem, plain, plain.replace(/n$/, '')].map((form) => KINDS.get(form)).find(Boolean);
}

interface Wording {
  /** The known kinds that it names, each once. */
  readonly kinds: readonly string[];
  /** Whether it says more than these kinds. */
  readonly saysMore: boolean;
}

export function kindsIn(text: string): Wording {
  const words = wordsOf(nameKey(text));
  const kinds = new Set<string>();
  let saysMore = false;
  for (let index = 0; index < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - index);
    while (length > 1 && !KINDS.has(words.slice(index, index + length).join(''))) length--;
    const word = words.slice(index, index + length).join('');
    const kind = kindOfWord(word);
    if (kind) kinds.add(kind);
    else saysMore ||= !FILLERS.has(word) && !QUALIFIERS.has(stemOf(word));
    index += length;
  }
  return { kinds: [...kinds], saysMore };
}

const isFiller = (word: string): boolean => wordsOf(nameKey(word)).every((key) => FILLERS.has(key));

/** One spelling for a kind that the crew names, so that `Dialyseplätze` serve a patient's `dialyse`. */
function ownKind(text: string): string {
  const words = text.split(/\s+/);
  const first = words.findIndex((word) => !isFiller(word));
  if (first < 0) return '';
  const whole = words.slice(first, words.findLastIndex((word) => !isFiller(word)) + 1).join(' ');
  const stem = stemOf(nameKey(whole).replace(/-(?=\p{L}+$)/u, ''));
  const cuts = Array.from(whole, (_, index) => whole.slice(0, index + 1));
  const name = cuts.find((cut) => nameKey(cut) === stem) ?? whole;
  const spelled =
    name.length <= 4
      ? name.toUpperCase()
      : name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  return USUAL.get(stem) ?? spelled;
}

/**
 * The known kind that the words mean, or else their own. A `Verbrennungsbett für Kinder` is a kind
 * of its own, as it serves neither every burn nor every child. Empty if they name no kind at all.
 */
export function kindOf(text: string): string {
  const { kinds, saysMore } = kindsIn(text);
  const [kind, second] = kinds;
  return kind && !second && !saysMore ? kind : ownKind(text);
}
