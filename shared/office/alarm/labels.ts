import { z } from 'zod';
import { name } from '../../base/fields';
import { nameKey } from '../../base/text/names';

export const MEANINGS = [
  'keyword',
  'catchword',
  'dispatchNumber',
  'time',
  'date',
  'location',
  'object',
  'street',
  'houseNumber',
  'postcode',
  'town',
  'district',
  'addition',
  'coordinates',
  'vehicles',
  'message',
  'elsewhere',
  'ignored',
] as const;
export type Meaning = (typeof MEANINGS)[number];

export const MEANING_LABELS: Readonly<Record<Meaning, string>> = {
  keyword: 'Stichwort',
  catchword: 'Schlagwort',
  dispatchNumber: 'Leitstellen-Nr.',
  time: 'Alarmzeit',
  date: 'Datum',
  location: 'Einsatzort',
  object: 'Objekt',
  street: 'Straße',
  houseNumber: 'Hausnummer',
  postcode: 'Postleitzahl',
  town: 'Ort',
  district: 'Ortsteil',
  addition: 'Zusatz zum Ort',
  coordinates: 'Koordinaten',
  vehicles: 'Rettungsmittel',
  message: 'Meldung',
  elsewhere: 'Fremde Adresse (Melder, Ziel)',
  ignored: 'Nicht beachten',
};

const COMMON: Readonly<Record<Meaning, string>> = {
  keyword:
    'Stichwort, Einsatzstichwort, Alarmstichwort, Stichwort RD, Stichwort R, Stichwort B, Stichwort T, Stichwort S, Stichwort FW, Stichwort THL, Stichwort neu, Neues Stichwort, Stw, Einsatzcode',
  catchword: 'Schlagwort, Schlagw, Meldebild, Einsatzgrund, Einsatzanlass, Klartext, Ereignis',
  dispatchNumber:
    'Einsatznummer, Einsatznr, E-Nr, Leitstellennummer, Leitstellen-Nr, Einsatz-ID, Auftragsnummer, Auftragsnr, Vorgangsnummer',
  time: 'Alarmzeit, Alarmierungszeit, Alarmiert, Alarmiert um, Alarmierung, Alarm, Einsatzbeginn, Einsatzzeit, Uhrzeit, Alarmuhrzeit, Zeit, Datum/Uhrzeit, Datum/Zeit',
  date: 'Datum, Alarmdatum, Einsatzdatum',
  location: 'Einsatzort, Einsatzstelle, Einsatzadresse, Schadensort, Notfallort, EO',
  object: 'Objekt, Objektname, Einsatzobjekt',
  street: 'Straße, Str, Straße/Hausnr, Straße/Nr, Adresse, Anschrift',
  houseNumber: 'Hausnummer, Haus-Nr, HNr',
  postcode: 'PLZ, Postleitzahl',
  town: 'Ort, Gemeinde, Stadt, PLZ/Ort, Ort/Ortsteil',
  district: 'Ortsteil, Stadtteil, OT',
  addition: 'Abschnitt, Kreuzung, Ortszusatz, Kilometer, km, Fahrtrichtung, Richtung',
  coordinates:
    'Koordinaten, Koordinate, Koord, Geokoordinaten, Geoposition, Position, GPS, WGS84, UTM, UTMREF, MGRS, Gauß-Krüger, GK, Breite, Breitengrad, Länge, Längengrad, Lat, Latitude, Lon, Lng, Longitude, Rechtswert, Hochwert, Ostwert, Nordwert, X, Y, Koordinate X, Koordinate Y',
  vehicles:
    'Einsatzmittel, Einsatzmittelname, Einsatzmittelliste, Alarmierte Einsatzmittel, Rettungsmittel, Alarmierte Rettungsmittel, Fahrzeuge, Alarmierte Fahrzeuge, Alarmierte Kräfte, Einheiten, Alarmierte Einheiten, Funkrufname, EM',
  message:
    'Bemerkung, Bemerkungen, Freitext, Meldung, Hinweis, Hinweise, Sachverhalt, Lage, Info, Zusatzinfo, Besonderheiten',
  elsewhere: 'Leitstelle, ILS, Von, An, Wache, Standort, Krankenhaus, Klinik',
  ignored: 'Tel, Telefon, Fax, Rufnummer, Rückruf, Rückrufnummer, Disponent, Seite',
};

/** A label that holds one of these, such as `Straße des Anrufers`, is not about the scene. */
const OTHER_PARTY =
  /melder(?!gruppe|nummer|nr|linie)|meldende|mitteiler|anrufer|absender|empfaenger|hinweisgeber|patient(?!en(?:an)?zahl|en$)|^ziel|ziel$|^wohn|ansprechpartner/;
/** Neither is this the scene, but the crew needs to hear of it. */
const MEETING_POINT =
  /bereitstellung|sammel(?:raum|platz|punkt|stelle)|treffpunkt|lande(?:platz|stelle|zone)|halteplatz|verfuegungsraum|lotsen|rendezvous/;

export const MOST_LABELS = 200;

export const taughtLabelSchema = z.strictObject({
  label: name.max(40, 'Zu lang: höchstens 40 Zeichen.'),
  meaning: z.enum(MEANINGS),
});
export type TaughtLabel = z.infer<typeof taughtLabelSchema>;

/** How an organisation has set up the reading of alarm texts. */
export const alarmSetupSchema = z.strictObject({
  on: z.boolean(),
  labels: z.array(taughtLabelSchema).max(MOST_LABELS, `Höchstens ${MOST_LABELS} Beschriftungen.`),
});
export type AlarmSetup = z.infer<typeof alarmSetupSchema>;

/** `Haus-Nr.` and `HAUSNR` are one label, as are `Straße` and `Strasse`. */
export const labelKey = (label: string): string => nameKey(label).replace(/[^\p{L}\p{N}]/gu, '');

export type Vocabulary = (label: string) => Meaning | undefined;

/** What the organisation has taught wins over the common meaning. */
export function vocabularyWith(taught: readonly TaughtLabel[]): Vocabulary {
  const common = MEANINGS.flatMap((meaning) =>
    COMMON[meaning].split(', ').map((label) => ({ label, meaning })),
  );
  const known = new Map(
    [...common, ...taught].map(({ label, meaning }) => [labelKey(label), meaning]),
  );
  return (label) => known.get(labelKey(label)) ?? known.get(labelKey(label.replace(/\(.*/, '')));
}

export const namesMeetingPoint = (label: string): boolean => MEETING_POINT.test(labelKey(label));

export const namesOtherParty = (label: string): boolean =>
  OTHER_PARTY.test(labelKey(label)) || namesMeetingPoint(label);
