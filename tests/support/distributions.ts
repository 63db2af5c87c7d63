import { Incident } from './incident';

export const bedOf = (urgency) => (urgency === 'priority' ? 'red' : urgency);

/** An incident from plain lists. A patient is `{ urgency, section, needs }`; quotas are by section. */
export function incidentOf({ hospitals, patients, sections = 2 }) {
  const incident = new Incident();
  const sectionIds = Array.from({ length: sections }, (_, index) =>
    incident.section(`PA ${index}`),
  );
  hospitals.forEach(({ beds, special, minutes, quotas = [] }, index) => {
    const id = incident.hospital(`KH ${index}`, { ...beds, special, minutes });
    for (const { section, category, count } of quotas)
      incident.allot(0, id, sectionIds[section], category, count, 'LNA');
  });
  patients.forEach(({ urgency, section, needs }, index) => {
    incident.patient(1, `SE ${index}`, sectionIds[section], bedOf(urgency), {
      priority: urgency === 'priority',
      needs,
    });
  });
  return incident;
}

/** Whether the hospitals can take a distribution: for each patient a hospital's index, or -1. */
export function fits({ hospitals, patients }, distribution) {
  return hospitals.every(({ beds, special, quotas = [] }, index) => {
    const coming = patients.filter((_, patient) => distribution[patient] === index);
    const needs = coming.flatMap((patient) => patient.needs);
    const bedsSuffice = (category) => {
      const own = coming.filter(({ urgency }) => bedOf(urgency) === category);
      const held = (section?) =>
        quotas
          .filter(
            (quota) => quota.category === category && (section ?? quota.section) === quota.section,
          )
          .reduce((all, { count }) => all + count, 0);
      const beyondQuota = [...Map.groupBy(own, ({ section }) => section)].reduce(
        (all, [section, { length }]) => all + Math.max(0, length - held(section)),
        0,
      );
      return own.length <= beds[category] && beyondQuota <= Math.max(0, beds[category] - held());
    };
    return (
      ['red', 'yellow', 'green'].every(bedsSuffice) &&
      needs.every((need) => needs.filter((other) => other === need).length <= (special[need] ?? 0))
    );
  });
}

/** The nine aims in their order, each the better the smaller. */
export function scoreOf({ hospitals, patients }, distribution) {
  const nearest = Math.min(
    ...hospitals.filter(({ beds }) => beds.red > 0).map(({ minutes }) => minutes),
  );
  const total = (urgency, cost) =>
    patients.reduce(
      (all, patient, index) =>
        patient.urgency === urgency ? all + cost(hospitals[distribution[index]]) : all,
      0,
    );
  const unplaced = (hospital) => (hospital ? 0 : 1);
  const drive = (hospital) => hospital?.minutes ?? 0;
  return [
    ...['priority', 'red', 'yellow', 'green'].map((urgency) => total(urgency, unplaced)),
    ...['priority', 'red', 'yellow'].map((urgency) => total(urgency, drive)),
    total('green', (hospital) => Number(hospital?.beds.red > 0 && hospital.minutes === nearest)),
    total('green', drive),
  ];
}

/** The distribution in a proposal for `incidentOf`, as `elw propose` words it. */
export function distributionIn({ patients }, { assignments }) {
  const chosen = new Map(
    assignments.map(({ card, hospital }) => [card, Number(hospital.slice(3))]),
  );
  return patients.map((_, index) => chosen.get(`SE ${index}`) ?? -1);
}
