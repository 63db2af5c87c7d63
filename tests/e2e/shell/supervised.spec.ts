import { once } from 'node:events';
import { expect, test } from '@playwright/test';
import { Supervisor } from '../../../main/supervision/supervisor';
import { crewAt } from '../../support/crew';
import { scratchFolder } from '../../support/processes';
import { plainChildren } from '../../support/utility-process';

test('what is typed while the station dies is saved by its successor, with no reload', async ({
  page,
}) => {
  using folder = scratchFolder();
  using processes = plainChildren({ asInElectron: true });
  const supervisor = await Supervisor.start({
    fork: processes.fork,
    dataFolder: folder.path,
    onTrouble: () => undefined,
  });
  try {
    const crew = crewAt(page);
    await crew.start(supervisor.access);
    await crew.enter('F3', 'Vor dem Absturz');

    const [first] = processes.children;
    first.kill('SIGSTOP');
    await crew.type('Während des Absturzes');
    await expect(crew.panel('Einsatztagebuch')).not.toContainText('Während');
    first.kill('SIGKILL');
    await once(first, 'exit');

    await expect(crew.panel('Einsatztagebuch').getByText('Während des Absturzes')).toHaveCount(1);
    await crew.saved();
    await expect(crew.panel('Einsatztagebuch')).toContainText('Vor dem Absturz');
  } finally {
    await supervisor.stop();
  }
});
