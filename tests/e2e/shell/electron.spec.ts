import { _electron, expect, test } from '@playwright/test';
import { electronRuntime, hasDisplay } from '../../../main/launch/electron-runtime.js';
import { ROOT } from '../../../main/launch/project.js';
import { crewAt } from '../../support/crew';
import { scratchFolder } from '../../support/processes';

const executablePath = electronRuntime();
test.skip(
  !process.env.ELW_NEEDS_ELECTRON && (!executablePath || !hasDisplay()),
  'needs a display and an Electron runtime that is already present',
);

test('the window takes an entry, previews a PDF, outlives its station, and has the incident again after a restart', async () => {
  using folder = scratchFolder();
  const launch = () =>
    _electron.launch({
      executablePath,
      args: [ROOT, `--user-data-dir=${folder.file('profile')}`],
      env: { ...process.env, ELW_DATA: folder.file('data') },
    });

  const first = await launch();
  const page = await first.firstWindow();
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  await crewAt(page).saved();
  await crewAt(page).enter('F3', 'Erste Meldung');
  expect(await page.evaluate(() => typeof require)).toBe('undefined');
  await page.keyboard.press('Control+p');
  await expect(page.getByRole('img', { name: 'Seite 1 von 1' })).toBeVisible();
  await page.keyboard.press('F3');

  const { pid } = await first.evaluate(({ app }) =>
    app.getAppMetrics().find(({ name }) => name === 'ELW-Station'),
  );
  process.kill(pid, 'SIGKILL');
  await crewAt(page).enter('F3', 'Nach dem Absturz');
  await expect(crewAt(page).panel('Einsatztagebuch')).toContainText('Nach dem Absturz');
  await first.close();

  const second = await launch();
  await expect((await second.firstWindow()).getByText('Erste Meldung')).toBeVisible();
  await second.close();
});
