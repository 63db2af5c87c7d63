import { expect, test } from 'vitest';
import { bundledPlan, planFrame } from '../../../main/intake/plans';
import { readKeyword } from '../../../shared/plans/keywords';
import { suggestLevel } from '../../../shared/plans/suggestion';

// What the bundled plans must say to agree with their sources.

const stepsOf = (plan, title?) =>
  plan.checklists
    .filter((list) => title === undefined || list.title === title)
    .flatMap(({ steps }) => steps.map(({ text }) => text));
const vestsOf = (id) =>
  stepsOf(bundledPlan(id)).flatMap((text) => /Weste\b[^(,]*(\(.*?\))?/.exec(text)?.[0] ?? []);

test.each(bundledPlan('bochum').levels)('Bochum alerts its leaders at $name', ({ forces }) => {
  expect(forces).toMatchObject({
    'A-Dienst': 1,
    Lagedienst: 1,
    'B-Dienst': 1,
    'C-Dienst als OrgL': 1,
  });
});

test('Bochum considers Notfallseelsorge, SEG and the hospitals at MANV 10, and calls them above it', () => {
  const [first, ...higher] = bundledPlan('bochum').levels;
  expect(first.optional.join()).toMatch(/Notfallseelsorge.*SEG Rettungsdienst.*Krankenhäuser/);
  expect(first.forces).not.toHaveProperty('SEG Rettungsdienst');
  for (const { forces, informed } of higher) {
    expect(forces).toMatchObject({ 'Notfallseelsorge / PSU': 1, 'SEG Rettungsdienst': 1 });
    expect(informed).toContain('Krankenhäuser');
  }
});

test.each(['K1', 'R0', 'R53'])('Bochum adds an HLF to %s on a motorway', (keyword) => {
  expect(readKeyword(bundledPlan('bochum'), keyword).note).toMatch(/1 HLF .* Autobahn/);
});

test('a checklist names the vest that the plan’s own card gives, or none', () => {
  expect([...new Set(vestsOf('rkish'))]).toEqual([
    'Weste anlegen (weiß)',
    'Weste (Abschnittsleitung weiß, Unterabschnittsleitung blau)',
    'Weste (Leitung Ladezone blau-weiß, Unterabschnittsleitung blau)',
  ]);
  expect([...new Set(vestsOf('rheinhessen'))]).toEqual([
    'Weste anlegen',
    'Weste (Unterabschnittsleitung rot)',
    'Weste (Unterabschnittsleitung rot, Halteplatz im BHP blau)',
  ]);
  expect([...new Set(vestsOf('bochum'))]).toEqual(['Weste anlegen', 'Weste']);
});

test('the coloured folders are RKiSH’s alone', () => {
  expect(stepsOf(bundledPlan('rkish')).join()).toMatch(/Mappe \(rot\).*Mappe \(blau\)/);
  expect(stepsOf(bundledPlan('rheinhessen')).join()).not.toMatch(/Mappe \(|(rote|blaue) Mappe/i);
});

test.each([/^Tote bleiben/, /^Nur Leben retten, nach cABC/, /verdächtige Personen, Gegenstände/])(
  'LEBE has the rule %s',
  (rule) => {
    expect(stepsOf(bundledPlan('rkish'), 'LEBE')).toContainEqual(expect.stringMatching(rule));
  },
);

test('Gefahrstoffe has MEDITOX asked, and can tell people to leave after a bomb is found', () => {
  const { checklists, protection } = bundledPlan('rlp-gefahrstoffe');
  expect(checklists.flatMap(({ steps }) => steps)).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('MEDITOX'), contact: 'MEDITOX' }),
  );
  expect(protection.causes).toContain('einen Bombenfund');
  expect(protection.advice).toContain('Verlassen Sie das Gebiet');
  expect(protection.contradictions).toContainEqual([
    'Verlassen Sie das Gebiet',
    'Bleiben Sie in Ihrer Wohnung',
  ]);
});

const frame = planFrame();
const frameLists = new Map(
  frame.levels
    .flatMap((level) => [{ ...level, title: level.name }, ...level.thresholds])
    .map(({ title, steps }) => [title.split(' ')[0], steps.map(({ text }) => text).join('\n')]),
);

test.each([
  ['3a', /erwarteten Patientenzahl/],
  ['3b', /^Falls sonst kein Rettungsdienst/],
  ['3d', /SEG-B rufen, falls noch nicht/],
  ['4', /Wehrleiter rufen/],
  ['4a', /überregional, über die erwartete Patientenzahl/],
  ['4b', /^Falls sonst kein Rettungsdienst/],
  ['5', /Wehrleiter rufen/],
  ['5a', /überregional.*Nachbarkreisen/s],
  ['5b', /Mind\. \{SEG-S\}.*Mind\. \{SEG-V\}.*Nachbarkreisen/s],
  ['5c', /Nachbarkreisen/],
  ['5d', /Nachbarkreisen/],
])('RAEP Gesundheit: list %s holds its note %s', (list, note) => {
  expect(frameLists.get(list)).toMatch(note);
});

test('RAEP Gesundheit: a large standby is level 3, the ADD hears of level 5, and only the police give information', () => {
  const standby = 'Absicherung von Einsatzkräften braucht mehr als 1 RTW und 2 KTW';
  expect(suggestLevel(frame, { standby: 1 }, [standby]).level.name).toBe('3');
  expect(frame.levels[4].informed).toContain('ADD-Rufbereitschaft');
  expect(stepsOf(frame, 'Abschnittsleitung Gesundheit').join()).toMatch(/allein die Polizei/);
});
