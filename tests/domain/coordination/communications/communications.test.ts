import { expect, test } from 'vitest';
import { declareLevel } from '../../../../shared/coordination/alerting/commands';
import { changeReach, setTmoBlock } from '../../../../shared/coordination/communications/commands';
import { commandStructure } from '../../../../shared/coordination/communications/structure';
import { handOverTask, nameStation } from '../../../../shared/coordination/roster/commands';
import { dissolveSection } from '../../../../shared/scene/sections/commands';
import { Incident } from '../../../support/incident';

const outline = (units) =>
  units.map(({ name, uplink, radioGroup, bedGroup, subordinates }) =>
    [name, uplink, radioGroup, bedGroup, ...outline(subordinates).map((line) => `[${line}]`)]
      .filter(Boolean)
      .join(' '),
  );

test('the radio groups follow the level, and a TMO block takes their place', () => {
  const incident = new Incident();
  const north = incident.section('PA Nord');
  incident.section('PA Süd', { radioGroup: '611_R' });
  incident.section('PA Deck', { parentId: north });
  incident.section('RMHP');
  const plan = () => outline(commandStructure(incident.state).subordinates);
  incident.do(1, declareLevel.with({ level: 'R20' }), 'OrgL');
  expect(plan()).toEqual([
    'PA Nord 610_R 612_R [PA Deck 612_R 612_R]',
    'PA Süd 610_R 611_R',
    'RMHP 610_R 605_R*',
  ]);
  incident.do(2, declareLevel.with({ level: 'R30' }), 'OrgL');
  expect(plan().slice(1)).toEqual([
    'PA Süd 610_R 611_R 613_R',
    'Transportorganisation 610_R 613_R [RMHP 614_R 605_R*]',
  ]);
  incident.do(3, setTmoBlock.with({ first: '3150_SE' }));
  expect(plan().slice(1)).toEqual([
    'PA Süd 3150_SE 3151_SE 3153_SE',
    'Transportorganisation 3150_SE 3153_SE [RMHP 3154_SE 3155_SE]',
  ]);
});

test('a second ELW that takes the transports over gets its own place at any level', () => {
  const incident = new Incident();
  incident.section('Ladezone');
  for (const station of ['one', 'two']) incident.try(0, nameStation.with({}), undefined, station);
  expect(commandStructure(incident.state).subordinates.map(({ name }) => name)).toEqual([
    'Ladezone',
  ]);
  incident.try(1, handOverTask.with({ task: 'transport', stationId: 'two' }), undefined, 'one');
  expect(commandStructure(incident.state).subordinates).toMatchObject([
    { name: 'Transportorganisation', subordinates: [{ name: 'Ladezone', uplink: '614_R' }] },
  ]);
});

test('a sixth subordinate draws a warning, and a leader is entered once for plan and table', () => {
  const incident = new Incident();
  const ids = [1, 2, 3, 4, 5, 6].map((n) => incident.section(`PA ${n}`));
  expect(commandStructure(incident.state).warnings).toEqual([
    expect.stringContaining('führt 6 Stellen'),
  ]);
  incident.do(1, dissolveSection.with({ sectionId: ids[5] }));
  expect(commandStructure(incident.state).warnings).toEqual([]);
  incident.do(2, changeReach.with({ unitId: ids[0], leader: 'NEF 1', callSign: '40-82-01' }));
  expect(incident.state.sections.get(ids[0]).leader).toBe('NEF 1');
  expect(commandStructure(incident.state).subordinates[0].shortDial).toBe('408201');
});
