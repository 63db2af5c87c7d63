import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MasterData } from '../../../main/storage/master-data';
import { HOSPITALS, VEHICLES } from '../../../shared/office/master-data/lists';
import { joinedVehicle, masterTwins } from '../../../shared/office/master-data/vehicle-twins';
import { scratchFolder } from '../../support/processes';

/** As an earlier release filed it. */
function store(master, list, key, fields) {
  const id = randomUUID();
  master.replaceAll(list.name, [{ id, key, item: { id, ...fields } }]);
}

test('a vehicle that was stored in several spellings loses none of them until they are joined', () => {
  using folder = scratchFolder();
  const master = new MasterData(join(folder.path, 'master.sqlite'));
  store(master, VEHICLES, '40 83 04', { callSign: '40-83-04', type: 'Rettungswagen' });
  store(master, VEHICLES, '40 83 4', { callSign: '40-83-4', type: 'RTW', crew: 2 });
  store(master, VEHICLES, 'rk 40 83 04', { callSign: 'RK 40-83-04', type: 'Fahrzeug' });
  const all = () => master.all(VEHICLES);

  master.save(VEHICLES, { ...all()[0], module: 'Wache 1' });
  expect(all().map(({ type }) => type)).toEqual(['RTW', 'RTW', 'Fahrzeug']);
  const again = { ...all()[2], id: randomUUID(), callSign: 'Rotkreuz 408304' };
  expect(() => master.save(VEHICLES, again)).toThrow('gibt es schon');

  while (masterTwins(all()).length > 0) {
    const [twins] = masterTwins(all());
    master.save(VEHICLES, joinedVehicle(twins));
    master.remove(VEHICLES.name, twins.dropped.id);
  }
  expect(all()).toMatchObject([
    { callSign: 'RK 40-83-04', type: 'RTW', crew: 2, module: 'Wache 1' },
  ]);
  master.close();
});

test('a hospital’s kinds of bed that were stored word for word are read as they were meant', () => {
  using folder = scratchFolder();
  const master = new MasterData(join(folder.path, 'master.sqlite'));
  store(master, HOSPITALS, 'kiel\n', {
    name: 'Kiel',
    special: { Verbrennungsbetten: 2, Keine: 1 },
  });
  expect(master.all(HOSPITALS)[0].special).toEqual({ burns: 2 });
  master.close();
});
