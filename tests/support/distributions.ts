import { Incident } from './incident';

// The rules of the proposal once more, from docs/rules.md and without any of its code.

export const URGENCIES = ['priority', 'red', 'yellow', 'green'];
export const bedOf = (urgency) => (urgency === 'priority' ? 'red' : urgency);
const sum = (items, valueOf) => items.reduce((all, item) => all + valueOf(item), 0);

/**
 * An incident from plain lists. A patient is `{ urgency, section, needs, age, flies }`; quotas are
 * by section, and `sent` are the ROT who have just left for a hospital, on top of its `beds`.
 */
export function incidentOf({ hospitals, patients, sections = 2 }) {
  const incident = new Incident();
  const sectionIds = Array.from({ length: sections }, (_, index) =>
    incident.section(`PA ${index}`),
  );
  hospitals.forEach(({ beds, quotas = [], sent = 0, ...details }, index) => {
    const id = incident.hospital(`KH ${index}`, { ...beds, red: beds.red + sent, ...details });
    for (let left = sent; left > 0; left--) incident.depart(0, 'scene', 'red', id);
    for (const { section, category, count } of quotas)
      incident.allot(0, id, sectionIds[section], category, count, 'LNA');
  });
  patients.forEach(({ urgency, section, needs, age, flies }, index) => {
    incident.patient(1, `SE ${index}`, sectionIds[section], bedOf(urgency), {
      priority: urgency === 'priority',
      means: flies ? 'RTH' : undefined,
      needs,
      age,
    });
  });
  return incident;
}

const needsOf = ({ needs, age = null }) => [
  ...new Set([...needs, ...(age !== null && age < 14 ? ['children'] : [])]),
];
const isMinor = ({ needs, age = null }) => (age === null ? needs.includes('children') : age < 18);

/** Whether the hospitals can take a distribution: for each patient a hospital's index, or -1. */
export function fits({ hospitals, patients }, distribution) {
  return hospitals.every(({ beds, childrenOnly, quotas = [] }, index) => {
    const coming = patients.filter((_, patient) => distribution[patient] === index);
    const bedsSuffice = (category) => {
      const inCategory = coming.filter(({ urgency }) => bedOf(urgency) === category);
      const held = (section?) =>
        sum(quotas, (quota) =>
          quota.category === category && (section ?? quota.section) === quota.section
            ? quota.count
            : 0,
        );
      const beyondQuota = sum(
        [...Map.groupBy(inCategory, ({ section }) => section)],
        ([section, { length }]) => Math.max(0, length - held(section)),
      );
      return (
        inCategory.length <= beds[category] && beyondQuota <= Math.max(0, beds[category] - held())
      );
    };
    return (
      ['red', 'yellow', 'green'].every(bedsSuffice) && (!childrenOnly || coming.every(isMinor))
    );
  });
}

export const AIMS = [
  ...URGENCIES.map((urgency) => `unplaced ${urgency}`),
  ...URGENCIES.map((urgency) => `needs not met ${urgency}`),
  ...URGENCIES.slice(0, 3).map((urgency) => `minutes ${urgency}`),
  'green beside red',
  'green in the nearest',
  'minutes green',
];

/** The aims in their order, each the better the smaller. At a hospital the most urgent come first. */
export function scoreOf({ hospitals, patients }, distribution) {
  const takesRed = ({ beds, sent = 0 }) => beds.red + sent > 0;
  const least = Math.min(
    ...hospitals
      .filter((hospital) => takesRed(hospital) && !hospital.childrenOnly)
      .map(({ minutes }) => minutes),
  );
  const score = Object.fromEntries(AIMS.map((aim) => [aim, 0]));
  for (const patient of patients) {
    score[`unplaced ${patient.urgency}`]++;
    score[`needs not met ${patient.urgency}`] += needsOf(patient).length;
  }
  hospitals.forEach((hospital, index) => {
    const { minutes, flightMinutes = null, level = null, childrenOnly, sent = 0, beds } = hospital;
    const coming = patients
      .filter((_, patient) => distribution[patient] === index)
      .sort((a, b) => URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency));
    const places = { ...hospital.special, ...(childrenOnly && { children: Infinity }) };
    const before = { red: sent, yellow: 0, green: 0 };
    const nearest = takesRed(hospital) && minutes <= least;
    for (const patient of coming) {
      const { urgency, flies } = patient;
      const category = bedOf(urgency);
      score[`unplaced ${urgency}`]--;
      score[`needs not met ${urgency}`] -= needsOf(patient).filter(
        (need) => places[need]-- > 0,
      ).length;
      const way = flies ? (flightMinutes ?? Math.round(5 + minutes / 3)) : minutes;
      const wait = { red: 5, yellow: 2, green: 0 }[category] * before[category]++;
      score[`minutes ${urgency}`] +=
        way + wait + (category === 'red' ? 10 * (3 - (level ?? 2)) : 0);
      if (category !== 'green') continue;
      score['green beside red'] += Number(nearest || before.red > sent);
      score['green in the nearest'] += Number(nearest && beds.red > 0);
    }
  });
  return Object.values(score);
}

/** The distribution in a proposal for `incidentOf`, as `elw propose` words it. */
export function distributionIn({ patients }, { assignments }) {
  const chosen = new Map(
    assignments.map(({ card, hospital }) => [card, Number(hospital.slice(3))]),
  );
  return patients.map((_, index) => chosen.get(`SE ${index}`) ?? -1);
}
