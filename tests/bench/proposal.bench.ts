import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { writeNewIncident } from '../../main/storage/new-incident';
import { proposalByName } from '../../shared/coordination/proposal/by-name';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { formSection } from '../../shared/scene/sections/commands';
import { test } from '../support/crew';
import { AIMS, bedOf, distributionIn, fits, incidentOf, scoreOf } from '../support/distributions';
import { serve } from '../support/processes';
import { compare, percentile, report, timed } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs, entries } from './seat';

const NEEDS = ['neurosurgery', 'thoracic', 'burns', 'children', 'ventilation', 'isolation'];
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const one = (value) => fc.constant(value);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** 20/30/50 %, a quarter with special needs; beds are about as many as patients, some allotted. */
function casesOf(patients, hospitals, sections, count) {
  const patient = fc.record({
    urgency: weighted(
      [1, one('priority')],
      [3, one('red')],
      [6, one('yellow')],
      [10, one('green')],
    ),
    section: between(0, sections - 1),
    age: weighted([5, one(null)], [1, between(1, 17)], [6, between(18, 90)]),
    flies: weighted([30, one(false)], [1, one(true)]),
    needs: weighted(
      [15, one([])],
      [4, fc.subarray(NEEDS, { minLength: 1, maxLength: 1 })],
      [1, fc.subarray(NEEDS, { minLength: 2, maxLength: 2 })],
    ),
  });
  const hospital = fc.record({
    beds: fc.record({ red: between(0, 2), yellow: between(0, 4), green: between(1, 5) }),
    special: fc.record(
      Object.fromEntries(NEEDS.map((need) => [need, weighted([3, one(0)], [1, between(1, 2)])])),
    ),
    minutes: between(5, 90),
    level: between(1, 3),
    childrenOnly: weighted([14, one(false)], [1, one(true)]),
    quotas: weighted(
      [3, one([])],
      [1, between(0, sections - 1).map((section) => [{ section, category: 'green', count: 1 }])],
    ),
  });
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const whole = fc.record({
    patients: exactly(patient, patients),
    hospitals: exactly(hospital, hospitals),
    sections: one(sections),
  });
  return fc.sample(whole, { seed: patients, numRuns: count, unbiased: true });
}

/** The baseline: in the order of urgency, each takes the nearest hospital that still fits. */
function nearestFreeBed(problem) {
  const distribution = problem.patients.map(() => -1);
  const byDrive = [...problem.hospitals.entries()].sort(([, a], [, b]) => a.minutes - b.minutes);
  for (const wanted of ['priority', 'red', 'yellow', 'green']) {
    problem.patients.forEach(({ urgency }, index) => {
      if (urgency !== wanted) return;
      const takes = ([number, hospital]) =>
        hospital.beds[bedOf(urgency)] > 0 &&
        fits(
          { hospitals: [hospital], patients: problem.patients },
          distribution.map((own, other) => (other === index || own === number ? 0 : -1)),
        );
      distribution[index] = byDrive.find(takes)?.[0] ?? -1;
    });
  }
  return distribution;
}

function writeCase(path, incident) {
  // Files with one id would be taken for copies of one incident.
  incident.submissions[0].submission.command.input.incidentId = randomUUID();
  return writeNewIncident(path, (writer) => {
    for (const { submission, now } of incident.submissions) writer.submit(submission, { now });
  });
}

const ask = async (station, key) =>
  (await station.request('GET', `/api/incidents/${key}/proposal`)).json();

// Each launch has a case of its own. The record changes before each request, as it does on scene.
test('the first proposal after a launch', async ({ folder }) => {
  const [first, later] = [[], []];
  for (const [index, problem] of casesOf(150, 30, 5, 7).entries()) {
    const data = folder.file(`launch ${index}`);
    mkdirSync(join(data, 'Einsaetze'), { recursive: true });
    await writeCase(join(data, 'Einsaetze', 'case.elw'), incidentOf(problem));
    await using station = await serve(data);
    await station.request('POST', '/api/incidents/case/enter');
    // About as long as the window takes to open.
    await setTimeout(2000);
    const samples = [];
    for (let run = 0; run < 6; run++) {
      await station.submit('case', formSection.with({ name: `Platz ${run}`, kind: 'ladezone' }));
      samples.push(await timed(() => ask(station, 'case')));
      await setTimeout(100);
    }
    first.push(samples[0]);
    later.push(percentile(samples.slice(1), 0.5));
  }
  compare('The first proposal after a launch, against later ones', first, later, 1.5);
});

test('entries beside a proposal, 1,500 patients of the mixed incident', async ({ station }) => {
  copyFileSync(await largeIncidentFile({ patients: 1500 }), station.fileOf('bench'));
  const write = () => timed(() => station.submit('bench', writeEntry.with({ text: 'Probe' })));
  await write();
  await setTimeout(3000);
  const [proposals, longest] = [[], []];
  for (let run = 0; run < 7; run++) {
    let isSolving = true;
    const solving = timed(() => ask(station, 'bench')).finally(() => (isSolving = false));
    const waits = [];
    while (isSolving) waits.push(await write());
    proposals.push(await solving);
    longest.push(Math.max(...waits));
  }
  report('Proposal for the mixed incident', proposals, 3000);
  report('  the longest wait for a reply to an entry meanwhile', longest, 100);
});

for (const [patients, hospitals, sections, count, target] of [
  [150, 30, 5, 20, 300],
  [1500, 300, 25, 5, 3000],
]) {
  test(`${patients} patients and ${hospitals} hospitals`, async ({ page, station, crew }) => {
    const samples = [];
    const totals = { proposal: AIMS.map(() => 0), 'nearest free bed': AIMS.map(() => 0) };
    for (const [index, problem] of casesOf(patients, hospitals, sections, count).entries()) {
      const incident = incidentOf(problem);
      await writeCase(station.fileOf(`case${index}`), incident);
      await station.request('POST', `/api/incidents/case${index}/enter`);
      const started = performance.now();
      const proposal = await ask(station, `case${index}`);
      samples.push(performance.now() - started);
      const results = {
        proposal: distributionIn(problem, proposalByName(incident.state, proposal)),
        'nearest free bed': nearestFreeBed(problem),
      };
      for (const [name, distribution] of Object.entries(results)) {
        scoreOf(problem, distribution).forEach((aim, place) => (totals[name][place] += aim));
      }
    }
    report(`Proposal for ${patients} patients`, samples, target);
    console.log(`  over ${count} cases: ${AIMS.join(', ')}`);
    for (const [name, aims] of Object.entries(totals)) console.log(`  ${name}: ${aims.join(', ')}`);

    await enterAs({ page, station, crew }, 'case0');
    await page.keyboard.press('F3');
    let measuring = true;
    const solving = (async () => {
      for (let round = 0; measuring && round < 1000; round++) {
        await ask(station, 'case1');
        await page.waitForTimeout(500);
      }
    })();
    report(
      `Enter to painted entry, while proposals for ${patients} run`,
      await entries(page, 'vorschlag', 50),
      100,
    );
    measuring = false;
    await solving;
  });
}
