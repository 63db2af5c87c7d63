import { expect, test } from 'vitest';
import { matchesFor } from '../../../../shared/scene/inquiries/inquiries';
import { Incident } from '../../../support/incident';

// All names are invented. A birth date follows the name after a bar.
function likeness(sought, registered) {
  const identityOf = (text) => {
    const [name, birthDate = ''] = text.split('|');
    return { name, birthDate, address: '' };
  };
  const incident = new Incident().play([
    { min: 1, do: 'patient', card: 'SE 1', section: 'Schadengebiet', category: 'green' },
    { min: 1, do: 'identify', card: 'SE 1', ...identityOf(registered) },
  ]);
  return matchesFor(incident.state, identityOf(sought))[0]?.text;
}

test.each([
  ['Müller, Jörg', 'joerg MUELLER'],
  ['Dr. Eva von Stein', 'Stein, Eva'],
  ['Yılmaz, Ayşe', 'Ayse Yilmaz'],
  ['Łukasz Wójcik', 'Wojcik Lukasz'],
  ["Sean O'Neill", 'ONeill, Sean'],
  ['Шевчук, Олена', 'Олена Шевчук'],
])('„%s“ is the same name as „%s“', (sought, registered) => {
  expect(likeness(sought, registered)).toBe('Name gleich');
});

test.each([
  ['Meier, Stefan', 'Stephan Mayr'],
  ['Schmidt, Katrin', 'Schmitt, Cathrin'],
  ['Müller, Jörg', 'Muller, Jorg'],
  ['Krüger, Philipp', 'Kruger, Filip'],
  ['Schulz, Maik', 'Schultz, Meik'],
  ['Mohammed Yusuf', 'Youssef, Muhammad'],
  ['Petersen, Birgit', 'Pteersen, Birgit'],
  ['Hofmann, Christina', 'Hoffman, Kristine'],
  ['Anna-Lena Berg', 'Berg-Roth, Anna'],
  ['Schewtschuk, Olena', 'Shevchuk, Olena'],
])('„%s“ is a variant of „%s“', (sought, registered) => {
  expect([likeness(sought, registered), likeness(registered, sought)]).toEqual([
    'Name ähnlich',
    'Name ähnlich',
  ]);
});

test.each([
  ['Frau Meyer', 'Maier, Ute', 'Name passt, soweit bekannt'],
  ['Berg, Katharina', 'K. Berg', 'Name passt, soweit bekannt'],
  ['Berg, Lina', 'Lina', 'Name passt, soweit bekannt'],
  ['Berg, Johannes', 'Berg Hans', 'nur der Nachname passt'],
  ['Berg, Ute|3.4.51', 'Roth, Ute|03.04.1951', 'ein Teil des Namens passt, Geburtsdatum gleich'],
  ['Berg, Ute|1951-04-03', '|3. April 1951', 'Geburtsdatum gleich'],
  ['Berg, Ute|030451', 'Berg, Ute|04.03.1951', 'Name gleich, Geburtsdatum ähnlich'],
  ['Berg, Ute|03041951', 'Berg, Ute|3.4.1957', 'Name gleich, Geburtsdatum ähnlich'],
  ['Berg, Ute|ca. 2000', 'Berg, Ute|3.4.99', 'Name gleich, Jahrgang passt'],
  ['Berg, Ute|3.4.51', 'Berg, Ute|9.9.90', 'Name gleich, Geburtsdatum weicht ab'],
  ['Berg, Ute|weiß nicht', 'Berg, Ute|9.9.90', 'Name gleich'],
])('„%s“ may be „%s“: %s', (sought, registered, text) => {
  expect(likeness(sought, registered)).toBe(text);
});

test.each([
  ['Berg, Anna', 'Roth, Anna'],
  ['Jan Kern', 'Jana Korn'],
  ['Meier, Ute', 'Mohr, Uwe'],
  ['Berg|3.4.51', 'Berg, Lina|9.9.2015'],
  ['Berg, Ute|1951', 'Roth, Max|1951'],
  ['Berg, Ute|3.4.51', 'Roth, Max|3.4.52'],
  ['Frau von Berg', 'Frau von Roth'],
  ['unbekannt', 'Unbekannt'],
])('„%s“ is not „%s“', (sought, registered) => {
  expect(likeness(sought, registered)).toBeUndefined();
});
