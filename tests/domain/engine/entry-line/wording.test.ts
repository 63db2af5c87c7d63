import { describe, expect, test } from 'vitest';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { sceneOf } from './radio';

const { state } = sceneOf();
const read = (text: string, from: string) => understand(state, text, from);

describe('reads like its plain form', () => {
  test.each([
    ['', 'Sdü 3 rot', 'Süd 3 rot'],
    ['', 'BPH 2 rot', 'BHP 2 rot'],
    ['', 'Nordablage 4 rot', 'Nord 4 rot'],
    ['', 'Kieler Uniklinik nimt 5 rote', 'Kiel nimmt 5 rot'],
    ['PA Nord', '4 rit 6 gelb 8 grpne', '4/6/8'],
    ['PA Nord', 'Stand 4, 6, 10', '4/6/10'],
    ['PA Nord', 'SK I/II/III 4/6/10', '4/6/10'],
    ['PA Nord', '4/6/10, Zufahrt ist frei', '4/6/10'],
    ['PA Nord', 'setze rot auf 4', '4 rot'],
    ['PA Nord', 'zwölfmal grün', '12 grün'],
    ['PA Nord', '1 rot nahc Kiel raus, Ankunft ca. 20 min', '1 rot nach Kiel raus'],
    ['PA Nord', 'BHP: SE 300 rot, SE 301 gelb', 'BHP SE 300 rot, BHP SE 301 gelb'],
    ['43-83-07', 'auf Anfahrt, noch 5 Minuten', 'Status 3'],
    ['40-83-04', 'Zielklinik erreicht', 'Status 8'],
  ])('[%s] %s', (from, text, plain) => {
    const { steps } = read(plain, from);
    expect(steps).not.toEqual([]);
    expect(read(text, from).steps).toEqual(steps);
  });
});

describe('asks before it books', () => {
  test.each([
    ['PA Nord', '1 rot fährt dann mit 40-83-04 nach Kiel'],
    ['PA Nord', 'Feuerwehr hat 2 rote'],
    ['PA Nord', 'die zwei Gelben sind hier'],
    ['PA Nord', 'der zweite Rote ist da'],
    ['PA Nord', 'ein Roter ist ok'],
    ['PA Nord', '3 grüne haben sich gemeldet'],
    ['PA Nord', 'außerdem 2 rote'],
    ['BHP', 'Transport SE 245 nach Kiel verschoben'],
    ['BHP', 'Verlegung SE 245 nach Kiel bestätigt'],
    ['BHP', 'SE 245 nach Kiel überwiesen'],
    ['BHP', 'SE 246 kippt auf rot'],
    ['BHP', 'SE 246 ist blau geworden'],
    ['Leitstelle', 'Kiel nimmt die 2 roten'],
    ['Leitstelle', 'Bettenabfrage Kiel 5 rote'],
    ['Leitstelle', 'Rückmeldung Kiel offen'],
    ['OrgL', 'Nord bekommt 2 rote'],
    ['OrgL', '2 NA an PA Nord'],
    ['OrgL', 'Kontingent Nord noch 1 rot Kiel frei'],
    ['40-83-04', 'Leitstelle erreicht'],
  ])('[%s] %s', (from, text) => {
    const { steps, question } = read(text, from);
    expect(steps).toEqual([]);
    expect(question?.choices.length).toBeGreaterThan(0);
  });
});

describe('books nothing', () => {
  test.each([
    ['PA Nord', '1 roter hat einen Zugang'],
    ['PA Nord', 'alter Stand 2/3/4'],
    ['PA Nord', 'ein Gelber ist ein Helfer'],
    ['PA Nord', '5 Geld'],
    ['PA Nord', '3 gelb 2 Rotten'],
    ['PA Nord', 'streiche 4 rot'],
    ['PA Nord', 'setze 2 NA ein'],
    ['PA Nord', '2 rote, alle versorgt'],
    ['PA Nord', '1 rot mit 40-83-04 nach Kiel, Klinik ist informiert'],
    ['PA Nord', 'Abfahrt 1 rot nach Kiel, ca. 10 Minuten'],
    ['BHP', 'SE 246 Verdacht auf rot'],
    ['BHP', 'Karte von SE 245 liegt in der PA Nord'],
    ['Leitstelle', 'Kiel hat 2 rote in Behandlung'],
    ['Leitstelle', 'Kiel voll einsatzbereit'],
    ['Leitstelle', 'Kieler gesperrt'],
    ['OrgL', 'Schadengebiet 2 rote gerettet'],
    ['OrgL', 'Nord geht von 5 roten aus'],
    ['OrgL', 'Ladezone 2 RTW 1 KTW'],
    ['43-83-07', 'Anfahrt, in 5 min'],
  ])('[%s] %s', (from, text) => {
    expect(read(text, from).steps).toEqual([]);
  });
});

test.each(['1 rot in Behandlung', '2 gelbe ärztlich bestätigt'])(
  '„%s“ may be only some of them, and lowers no figure unasked',
  (text) => expect(read(text, 'PA Nord').steps).toEqual([]),
);
