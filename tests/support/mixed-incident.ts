import { times } from './incident-file';

const SECTIONS = times(8, (n) => `PA ${n + 1}`);
const COUNTING_ONLY = ['PA Ost', 'PA West'];
const SPLIT = 'red green yellow green green yellow red green yellow green'.split(' ');
const NEEDS = ['burns', 'neurosurgery', 'ventilation'];

const callSign = (n) => `${10 + Math.floor(n / 50)}-83-${String((n % 50) + 1).padStart(2, '0')}`;

const SYLLABLES = 'ba ke li mo nu ra se ti vo zu del fan gor hil pet'.split(' ');
const word = (n) => times(3, (place) => SYLLABLES[Math.floor(n / 15 ** place) % 15]).join('');
const nameOf = (n) => `${word(n * 31)}, ${word(n % 40)}`;

function setUp(hospitals) {
  return [
    ...[...SECTIONS, ...COUNTING_ONLY].flatMap((name) => [
      { do: 'section', name, kind: 'patientenablage' },
      { do: 'staff', section: name, physicians: 4, paramedics: 12 },
    ]),
    { do: 'section', name: 'Ladezone', kind: 'ladezone' },
    { do: 'section', name: 'RMHP', kind: 'rettungsmittelhalteplatz' },
    ...times(hospitals, (n) => ({
      do: 'hospital',
      name: `Klinik ${n}`,
      red: 2,
      yellow: 3,
      green: 5,
      minutes: 10 + (n % 90),
      special: n % 4 ? undefined : { [NEEDS[n % 3]]: 2 },
    })),
  ];
}

/**
 * The steps of an invented incident of four hours. Each patient gets a card and a second triage, and
 * two in three leave in a listed vehicle, some by the Ladezone. One in three is identified. Ten sections report counts, two of them with people who have
 * no card. There is a hospital for five patients and a vehicle for three. Messages are three steps in
 * ten, or as many as it takes to reach about `events` events.
 */
export function mixedIncident(patients, events = 0) {
  const hospitals = Math.ceil(patients / 5);
  const vehicles = Math.ceil(patients / 3);
  const messages = Math.max(3, (events - hospitals * 2) / patients - 7);
  const steps = setUp(hospitals);
  const present = Object.fromEntries(
    [...SECTIONS, ...COUNTING_ONLY].map((name) => [name, { red: 0, yellow: 0, green: 0 }]),
  );
  const cards = [];
  const sent = { red: 0, yellow: 0, green: 0 };
  let trips = 0;
  let written = 0;

  function depart(who, section, category) {
    const vehicle = callSign(trips % vehicles);
    const hospital = `Klinik ${sent[category]++ % hospitals}`;
    steps.push({ do: 'vehicle', callSign: vehicle, type: 'RTW', status: 'waiting' });
    if (trips++ % 4 === 0)
      steps.push({ do: 'allot', hospital, section, category, count: 1, reason: 'LNA' });
    steps.push({ do: 'depart', ...who, hospital, vehicle, reason: 'LNA' });
    present[section][category]--;
  }

  for (let n = 0; n < patients; n++) {
    const [card, section, category] = [`SE ${n + 1}`, SECTIONS[n % 8], SPLIT[(n * 3) % 10]];
    const needs = category !== 'green' && n % 7 === 0 ? [NEEDS[n % 3]] : [];
    cards.push({ card, section, category });
    present[section][category]++;
    steps.push({
      do: 'patient',
      card,
      section,
      category,
      physician: false,
      needs,
      age: 18 + (n % 70),
    });
    if (n % 3 === 0) steps.push({ do: 'identify', card, name: nameOf(n) });
    if (n % 25 === 24) steps.push({ do: 'inquiry', name: nameOf(n - 10) });
    if (n % 3 === 1 && n < patients - 3)
      steps.push({
        do: 'vehicle',
        callSign: callSign((n - 1) / 3),
        type: 'RTW',
        status: 'en-route',
      });

    const seenAgain = cards[n - 5];
    if (seenAgain) {
      const worse = n % 11 === 0 && seenAgain.category === 'green';
      if (worse) {
        present[seenAgain.section].green--;
        present[seenAgain.section].yellow++;
        seenAgain.category = 'yellow';
      }
      const priority = seenAgain.category === 'red' && n % 4 === 0;
      steps.push({ do: 'triage', card: seenAgain.card, category: seenAgain.category, priority });
    }

    const leaving = cards[n - 12];
    if (leaving && n % 3) {
      const { card, section, category } = leaving;
      if (n % 5 === 0) steps.push({ do: 'move', card, section: 'Ladezone' });
      depart({ card }, section, category);
    }

    const counting = COUNTING_ONLY[Math.floor(n / 10) % 2];
    if (n % 10 === 0) {
      present[counting].yellow++;
      steps.push({ do: 'count', section: counting, ...present[counting] });
    }
    if (n % 30 === 5) depart({ section: counting, category: 'yellow' }, counting, 'yellow');
    steps.push({ do: 'count', section, ...present[section] });

    for (; written < (n + 1) * messages; written++)
      steps.push({
        do: 'log',
        from: SECTIONS[written % 8],
        to: 'ELW',
        text: `Meldung ${written}: Lage unverändert, zwei Tragen und Decken werden gebraucht.`,
      });
  }
  return steps.map((step, index) => ({ ...step, min: (index * 240) / steps.length }));
}
