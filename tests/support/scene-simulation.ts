// An incident whose true course is known, and what its sections would say of it on the radio.

export const SECTIONS = ['PA 1', 'PA 2', 'BHP'];
const BHP = 2;
const LAST_ARRIVAL = 40;
const POLLS = [15, 30, 45, 60];
const AT_REST = 59;
const END = 70;
const CHANGES = { red: ['yellow'], yellow: ['red', 'green'], green: ['yellow'] };

/** A linear congruential generator, so that a seed names one incident for good. */
function generator(seed) {
  let value = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const next = () => (value = (Math.imul(value, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    between: (from, to) => from + next() * (to - from),
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

/**
 * What happens to one patient, in order. Only departures go on through the last poll and beyond.
 * In a clean incident, nobody is taken away until all have been brought in and counted.
 */
function courseOf({ between, chance, pick }, patient, clean) {
  const section = !clean && chance(0.1) ? BHP : pick([0, 1]);
  const category = pick(['red', 'red', 'yellow', 'yellow', 'yellow', ...Array(5).fill('green')]);
  const arrival = between(4, clean ? 29 : LAST_ARRIVAL);
  const settled = clean ? 31 : arrival + 3;
  const steps = [
    { at: arrival, what: 'arrives' },
    chance(0.2) && { at: between(arrival + 1, AT_REST), what: 'changes' },
    section !== BHP && chance(0.5) && { at: between(settled, AT_REST), what: 'moves' },
    chance(0.1) && { at: between(52, AT_REST), what: 'dies' },
    chance(0.6) && { at: between(settled, END), what: 'leaves' },
  ];
  const course = [];
  let now = { section, category };
  for (const step of steps.filter(Boolean).sort((a, b) => a.at - b.at)) {
    if (now.category === 'dead' || course.at(-1)?.what === 'leaves') break;
    const before = now;
    if (step.what === 'changes') now = { ...now, category: pick(CHANGES[now.category]) };
    // A count cannot tell a death from someone found dead while new patients keep coming.
    if (step.what === 'dies' && (now.section === BHP || now.category !== 'red')) continue;
    if (step.what === 'dies') now = { ...now, category: 'dead' };
    if (step.what === 'moves') now = { ...now, section: BHP };
    course.push({ ...step, ...now, before, patient });
  }
  return course;
}

const tally = (people) =>
  Object.fromEntries(
    ['red', 'yellow', 'green', 'dead'].map((category) => [
      category,
      people.filter((person) => person.category === category).length,
    ]),
  );

/**
 * Each section reports by count, by card or both. A `clean` incident has every message entered as
 * it happens. Otherwise messages take up to 20 minutes and overtake each other, a fifth of the carded
 * departures name no card, most moves without a card are never reported, and half the incidents have
 * an estimate that nobody lowers. With `untimed`, a third come up to four minutes late without their time.
 */
export function simulate(seed, { clean = false, untimed = false } = {}) {
  const random = generator(seed);
  const { between, chance, pick } = random;
  // Where a clean incident keeps cards, everyone has one.
  const ways = clean ? pick([['count'], ['cards', 'both']]) : ['count', 'count', 'cards', 'both'];
  const modes = SECTIONS.map(() => pick(ways));
  const courses = Array.from({ length: Math.floor(between(8, 40)) }, (_, patient) =>
    courseOf(random, patient, clean),
  );
  const latest = (at) =>
    courses.map((course) => course.findLast((step) => step.at <= at)).filter(Boolean);
  const present = (at) => latest(at).filter(({ what }) => what !== 'leaves');
  const messages = [];
  const send = (message, { after = 0, timed = !untimed || chance(2 / 3) } = {}) => {
    const delay = clean ? 0 : between(0, timed && chance(0.2) ? 20 : 4);
    const heard = Math.max(message.at + delay, after);
    const withTime = timed || heard - message.at > 4;
    messages.push({ ...message, heard, enteredAt: withTime ? message.at : heard });
    return heard;
  };

  for (const course of courses) {
    let carded = false;
    // One card's messages keep their order.
    let after = 0;
    let lastTime = 0;
    const byCard = (message) => {
      after = send(message, { after: after + 1e-3 });
      const sent = messages.at(-1);
      sent.enteredAt = lastTime = Math.max(sent.enteredAt, lastTime);
    };
    for (const step of course) {
      const { what, section, before } = step;
      const mode = modes[section];
      const getsCard = !carded && (mode === 'cards' || (mode === 'both' && (clean || chance(0.6))));
      if (what === 'moves' && !carded && mode !== 'cards' && (clean || chance(0.3)))
        send({ ...step, kind: 'transfer', from: before.section });
      if (what === 'leaves' && carded)
        byCard({ ...step, kind: 'depart', carded, named: clean || chance(0.8) });
      else if (what === 'leaves') send({ ...step, kind: 'depart' });
      else if (carded) byCard({ ...step, kind: what === 'moves' ? 'move' : 'triage' });
      else if (getsCard && (what === 'arrives' || what === 'moves')) {
        carded = true;
        byCard({ ...step, kind: 'register' });
      }
    }
  }
  const count = (at, section) => {
    const counts = tally(present(at).filter((step) => step.section === section));
    if (modes[section] !== 'cards') send({ at, kind: 'count', section, counts });
  };
  for (const poll of POLLS)
    modes.forEach((_, section) => count(poll + (clean ? 0 : between(0, 3)), section));
  for (const { at, what, section } of courses.flat())
    if (clean && what === 'changes' && modes[section] === 'count') count(at, section);
  if (!clean && chance(0.5))
    send(
      { at: 2, kind: 'estimate', counts: tally(courses.map(([first]) => first)) },
      { timed: true },
    );

  return {
    modes,
    courses,
    messages: messages.sort((a, b) => a.heard - b.heard),
    finalCounts: SECTIONS.map((_, section) =>
      tally(present(END).filter((step) => step.section === section)),
    ),
    truth: {
      patients: courses.length,
      onScene: tally(present(END)),
      transported: tally(latest(END).filter(({ what }) => what === 'leaves')),
    },
  };
}
