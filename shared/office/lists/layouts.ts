import type { z } from 'zod';
import { compiled } from '../../base/compiled';
import { COUNT_LABELS, type BedCategory } from '../../base/triage/categories';
import { hospitalKey } from '../../scene/hospitals/hospital';
import {
  describeSpecialPlaces,
  readSpecialPlaces,
  specialPlacesSchema,
} from '../../scene/hospitals/special-places';
import { callSignKey } from '../../scene/vehicles/vehicle';
import { CONTACT_LABELS, contactKey, DIRECTORY } from '../master-data/directory';
import { HOSPITALS, VEHICLES, type MasterItem, type MasterList } from '../master-data/lists';
import { substanceKey, SUBSTANCES } from '../master-data/substances';
import {
  callSign,
  careLevel,
  crewSize,
  drivingMinutes,
  flightMinutes,
  noDate,
  phoneNumber,
  plain,
  postcode,
  unNumber,
  wholeNumber,
  yesOrNo,
  type CellReader,
} from './cells';

export const LIST_NAMES = ['hospitals', 'vehicles', 'directory', 'substances'] as const;
export type ListName = (typeof LIST_NAMES)[number];

export interface ListField {
  readonly key: string;
  readonly title: string;
  /** Further headings, in lower case, with umlauts spelled out and only letters and digits. */
  readonly names?: RegExp;
  /** Fallback headings, used only if no column matches the title or `names`. */
  readonly otherwise?: RegExp;
  /** Headings that it is never read from, even on request. */
  readonly never?: RegExp;
  readonly read?: CellReader;
  readonly write?: (value: unknown) => string;
  readonly required?: true;
  readonly figure?: true;
}

export type Values = Readonly<Record<string, unknown>>;

export interface Layout {
  readonly title: string;
  readonly list: Omit<MasterList<MasterItem>, 'key' | 'label'>;
  readonly quickSchema: () => z.ZodType<MasterItem>;
  /** The list's own key, for a row that has no id yet. */
  readonly keyOf: (values: Values) => string;
  readonly fields: readonly ListField[];
  /** The fields that still identify an entry when the rest of its key has changed. */
  readonly knownBy: readonly string[];
  /**
   * Set if the rest of the key distinguishes entries. An import may then add that part, but not
   * change it.
   */
  readonly distinct?: true;
}

function capacity(key: BedCategory, colour: string, grade: string): ListField {
  const category = `(sk|sichtungskategorie|kategorie|kat|t)(${grade})`;
  return {
    key,
    title: COUNT_LABELS[key],
    names: new RegExp(
      `^(${key}|${category}|(${category}|${grade}|sk)?${colour}(${category}|${grade})?)$`,
    ),
    never: /planbett|^betten(zahl|gesamt)$|gesamtbett/,
    read: wholeNumber,
    figure: true,
  };
}

const PHONE =
  /^(tel|telefon|telefonnummer|telnr|telefonnr|rufnummer|phone)(dienstlich|dienst|dienstl|zna|notaufnahme)?$/;

export const LAYOUTS: Readonly<Record<ListName, Layout>> = {
  hospitals: {
    list: HOSPITALS,
    quickSchema: compiled(HOSPITALS.schema),
    keyOf: ({ name, city }) => hospitalKey({ name: String(name), city: String(city) }),
    title: 'Krankenhäuser',
    knownBy: ['name'],
    distinct: true,
    fields: [
      {
        key: 'name',
        title: 'Krankenhaus',
        names:
          /^((ziel)?(klinik|klinikum|krankenhaus)(name)?|name(der|des)?(klinik|krankenhauses)?|kh|hospital)$/,
        otherwise: /^(einrichtung|bezeichnung|haus|ziel|kliniken|krankenhaeuser)$/,
        required: true,
      },
      {
        key: 'city',
        title: 'Ort',
        names: /^(stadt|city|town)$/,
        otherwise: /^(standort|gemeinde|plzort)$/,
      },
      capacity('red', 'rot', '1|i'),
      capacity('yellow', 'gelb', '2|ii'),
      capacity('green', 'grue?n', '3|iii'),
      {
        key: 'minutes',
        title: 'Fahrzeit (min)',
        names:
          /^(fahrt?zeit|fahrt?dauer|anfahrts?zeit|transportzeit|fahrminuten|minutes)(rtw)?(h|std|stunden)?$/,
        otherwise: /^(minuten|min|anfahrt)$/,
        read: drivingMinutes,
        figure: true,
      },
      {
        key: 'special',
        title: 'Spezialplätze',
        names: /^(spezial|sonder)(plaetze|betten)$/,
        read: (cell) => readSpecialPlaces(plain(cell).replace(/^[-–]$/, ''), ''),
        write: (places) => describeSpecialPlaces(specialPlacesSchema.parse(places)),
      },
      {
        key: 'street',
        title: 'Straße',
        names: /^(str|strasse(und)?(haus)?(nr|nummer))$/,
        otherwise: /^(adresse|anschrift)$/,
      },
      { key: 'postcode', title: 'PLZ', names: /^postleitzahl$/, read: postcode },
      { key: 'phone', title: 'Telefon', names: PHONE, read: phoneNumber },
      {
        key: 'notes',
        title: 'Notiz',
        names: /^notizen$/,
        otherwise: /^(bemerkung(en)?|anmerkung(en)?|hinweise?)$/,
      },
      {
        key: 'level',
        title: 'Notfallstufe',
        names: /^(notfallversorgung(sstufe)?|gbastufe|carelevel|level)$/,
        read: careLevel,
        figure: true,
      },
      {
        key: 'flightMinutes',
        title: 'Flugzeit (min)',
        names:
          /^((flugzeit|flugdauer|flugminuten|flightminutes)(rth)?|(fahrt?zeit|transportzeit)rth)(h|std|stunden)?$/,
        read: flightMinutes,
        figure: true,
      },
      {
        key: 'childrenOnly',
        title: 'Nur Kinder',
        names: /^(nurfuerkinder|reinekinderklinik|childrenonly)$/,
        read: yesOrNo,
        write: (value) => (typeof value === 'boolean' ? (value ? 'ja' : 'nein') : ''),
      },
    ],
  },
  vehicles: {
    list: VEHICLES,
    quickSchema: compiled(VEHICLES.schema),
    keyOf: (values) => callSignKey(String(values.callSign)),
    title: 'Rettungsmittel',
    knownBy: ['callSign'],
    fields: [
      {
        key: 'callSign',
        title: 'Funkrufname',
        names: /^(rufname|funkkennung|funkkenner|callsign)$/,
        otherwise: /^(kennung|name|fahrzeug|rettungsmittel|opta)$/,
        read: callSign,
        required: true,
      },
      {
        key: 'type',
        title: 'Art',
        names: /^((fahrzeug|rettungsmittel)?(typ|art)|type)$/,
        otherwise: /^(fahrzeug|rettungsmittel)$/,
      },
      { key: 'crew', title: 'Stärke', names: /^besatzung$/, read: crewSize },
      { key: 'module', title: 'Einheit', names: /^modul$/ },
    ],
  },
  directory: {
    list: DIRECTORY,
    quickSchema: compiled(DIRECTORY.schema),
    keyOf: ({ name, number, phone }) => contactKey(String(name), String(number), String(phone)),
    title: 'Alarmierungsverzeichnis',
    knownBy: ['name', 'number'],
    fields: [
      { key: 'number', title: CONTACT_LABELS.number, names: /^(lfd(nr|nummer)|laufendenummer)$/ },
      {
        key: 'name',
        title: CONTACT_LABELS.name,
        names: /^(name|stelle|funktion|funktioneinheitstelle)$/,
        otherwise: /^(einheit|dienststelle|organisation|bezeichnung|kontakt|ansprechpartner)$/,
        required: true,
      },
      {
        key: 'phone',
        title: CONTACT_LABELS.phone,
        names: PHONE,
        otherwise: /^(mobil|handy|dienstlich|erreichbarkeit)$/,
        read: phoneNumber,
      },
      {
        key: 'privatePhone',
        title: CONTACT_LABELS.privatePhone,
        names: /^(tel)?privat$/,
        otherwise: /^(mobil(nummer|telefon)?|handy)$/,
        read: phoneNumber,
      },
      {
        key: 'channel',
        title: CONTACT_LABELS.channel,
        names: /^(funkkanal|kanal|rufgruppe)$/,
        otherwise: /^funkrufname$/,
      },
      { key: 'siren', title: CONTACT_LABELS.siren },
      {
        key: 'pager',
        title: CONTACT_LABELS.pager,
        names: /^(fme|dme|ric|pager|funkmelder|meldeempfaenger)$/,
      },
      {
        key: 'equipment',
        title: CONTACT_LABELS.equipment,
        names: /^(fahrzeuge|geraete?|ausstattung|ausruestung)$/,
      },
      { key: 'via', title: CONTACT_LABELS.via, names: /^alarm(ierung)?ueber$/ },
    ],
  },
  substances: {
    list: SUBSTANCES,
    quickSchema: compiled(SUBSTANCES.schema),
    keyOf: ({ unNumber: number, code, packingGroup }) =>
      substanceKey(String(number), String(code), String(packingGroup)),
    title: 'UN-Nummern',
    knownBy: ['unNumber'],
    distinct: true,
    fields: [
      {
        key: 'unNumber',
        title: 'UN-Nummer',
        names: /^(un(nr|no|number)?|stoffnummer|stoffnr)$/,
        otherwise: /^nummer$/,
        read: unNumber,
        required: true,
      },
      {
        key: 'name',
        title: 'Stoff',
        names: /^(stoffname|stoffbezeichnung|name|benennung(undbeschreibung)?|bezeichnung)$/,
        required: true,
      },
      {
        key: 'hazardNumber',
        title: 'Gefahrnummer',
        names:
          /^(gefahr(en)?(nummer|nr|zahl)|kemler(zahl|nummer)?|nummerzurkennzeichnungdergefahr)$/,
      },
      { key: 'hazardClass', title: 'Klasse', names: /^(gefahr(gut|en)?|adr)klasse$/, read: noDate },
      { key: 'code', title: 'Klassifizierungscode' },
      { key: 'packingGroup', title: 'Verpackungsgruppe', names: /^vg$/ },
    ],
  },
};

/** A value as it stands in an exported list and in the preview. */
export function cellOf({ key, write }: ListField, values: Values): string | number | null {
  const value = values[key];
  if (write) return write(value);
  return typeof value === 'string' || typeof value === 'number' ? value : null;
}
