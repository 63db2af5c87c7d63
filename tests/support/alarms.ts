/** Invented alarms of one invented bus crash, in layouts of the kinds that Leitstellen use. */
export const ALARM_NOW = Date.parse('2026-03-14T14:05:00+01:00');

export const SECTIONS = `
------------------------------ ALARMFAX ------------------------------
Absender : ILS Nordkreis          Tel: 0123 / 4567-0
Straße   : Leitstellenweg 1
Ort      : 25000 Kreisstadt
Einsatznummer: R 4.1 260314 087
----------------------------- MITTEILER ------------------------------
Name     : Anrufer 1
Straße   : Gartenweg     Haus-Nr.: 3
Ort      : 25999 Anderdorf
Koordinate: 54.1000, 9.1000
Rufnummer: 0123 998877
----------------------------- EINSATZORT -----------------------------
Straße   : Deichstraße Haus-Nr.: 12
Abschnitt:
Ort      : 25123 Musterfeld
Ortsteil : Musterfeld
Objekt   : Grundschule
Koordinate: 53,91870 / 10,12340
------------------------------ ZIELORT -------------------------------
Straße   : Klinikallee   Haus-Nr.: 1
Ort      : 25000 Kreisstadt
---------------------------- EINSATZGRUND ----------------------------
Schlagw. : Busunfall
Stichwort B: -
Stichwort RD: MANV 25
---------------------------- EINSATZMITTEL ---------------------------
Name     : Rettung Nordkreis 40-83-04
Alarmiert: 14.03.2026 14:02:11
gef. Gerät:
Name     : Rettung Nordkreis 40-82-01
Alarmiert: 14.03.2026 14:02:40
Name     : Florian Musterfeld 10-48-01
Alarmiert: 14.03.2026 14:03:05
----------------------------- BEMERKUNG ------------------------------
Bus gegen Lkw, etwa 25 Verletzte
Achtung: Diesel läuft aus
Ort: hinter der Turnhalle
--------------------------- ENDE ALARMFAX ----------------------------
`;

export const ONE_LINE_EACH = `Integrierte Leitstelle Nordkreis
Straße: Leitstellenweg 1
Ort: 25000 Kreisstadt

Uhrzeit: 14:04
Einsatz-Nr.: 2026001234
Alarmzeit: 14.03.26 14:02
Einsatzstichwort: MANV 25
Meldebild: Busunfall
Objekt: Grundschule
Straße: Deichstraße
Hausnummer: 12
PLZ: 25123
Gemeinde: Musterfeld
Breitengrad: 53.9187
Längengrad: 10.1234
Einsatzmittel: RTW 40-83-04, NEF 40-82-01; Christoph 42
Freitext: Bus gegen Lkw,
etwa 25 Verletzte

Melder: Anrufer 1
Straße: Gartenweg 3
Ort: Anderdorf
`;

export const TWO_LINES_EACH = `Melder
Anrufer 1
Gartenweg 3, 25999 Anderdorf

Einsatznummer
2026001234

Stichwort
=========
MANV 25 Busunfall

Alarmzeit
14.03.2026 14:02 Uhr

Einsatzort
Grundschule
Deichstraße 12
25123 Musterfeld

Koordinaten
N 53° 55,122' E 010° 07,404'

Einsatzmittel
RTW 40-83-04
NEF 40-82-01

Seite 1 von 1
`;

export const TWO_COLUMNS = `Einsatznummer           Stichwort               Alarmzeit
2026001234              MANV 25 Busunfall       14.03.2026 14:02

Anrufer                                 Einsatzort
Name:      Anrufer 1                    Objekt:    Grundschule
Straße:    Gartenweg 3                  Straße:    Deichstraße 12
Ort:       25999 Anderdorf              Ort:       25123 Musterfeld
Telefon:   0123 998877                  UTM:       32U 573780 5975060

Einsatzmittel           Typ        Alarmiert
40-83-04                RTW        14:02:11
40-82-01                NEF        14:02:40
`;

export const DOTTED = `Einsatznummer......: 2026001234
Datum..............: 14.03.2026
Uhrzeit............: 14:02:00
Stichwort..........: MANV 25 Busunfall
Straße des Anrufers: Gartenweg 3
Einsatzstelle......: Grundschule, Deichstraße 12
Ort................: 25123 Musterfeld
Rechtswert.........: 3573878
Hochwert...........: 5977008
`;

export const TABBED = [
  'Einsatznummer\t2026001234',
  'Alarmzeit\t2026-03-14 14:02',
  'Stichwort\tMANV 25 Busunfall',
  'Objekt\tGrundschule',
  'Straße\tDeichstraße 12\tOrt\t25123 Musterfeld',
].join('\r\n');

/** A Leitstelle whose labels nobody else uses. */
export const PECULIAR = `Depesche Nordkreis
Protokoll: 2026001234
Indikation: MANV 25
Wo: Deichstraße 12, 25123 Musterfeld
Beordert: RTW 40-83-04
`;
