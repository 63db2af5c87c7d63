import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { times } from '../../support/incident-file';
import { pdfText } from '../../support/pdf-text';
import { elw } from '../../support/processes';

/** 1 TP, 4 ROT, 7 GELB and 13 GRÜN, by the key that is typed for each. */
const CATEGORY_KEYS = [
  't',
  ...times(4, () => '1'),
  ...times(7, () => '2'),
  ...times(13, () => '3'),
];

test('a crew takes 25 patients from the tally to the last transport', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  const key = await crew.start(station);
  for (const name of ['PA Wiese', 'RMHP Hof', 'Ladezone Nord']) await crew.enter('Control+b', name);

  await test.step('two teams tally, and their sum becomes the count', async () => {
    await crew.show('F2', 'Vorsichtung');
    await page.getByLabel('Team', { exact: true }).focus();
    await crew.type('Team A', 'wiese', 3, 4, 6);
    await crew.type('Team B', 'wiese', 2, 3, 5);
    await page.getByRole('button', { name: 'Team B: ein GRÜN mehr' }).dblclick();
    await expect(crew.panel('Summe je Abschnitt').getByRole('row').last()).toContainText('5713');
    await crew.click('Als Stand PA Wiese melden');
    await expect(crew.totals()).toHaveText(/25 Patienten.*ROT 5.*GELB 7.*GRÜN 13/);
  });

  await test.step('staff is requested until Versorgungssicherheit is reached', async () => {
    await crew.show('F1', 'Kräfte');
    await expect(crew.panel('Versorgungssicherheit')).toContainText(
      'Fehlend: 2 Notärzte, 11 NotSan',
    );
    await crew.click('Anfordern: Kräfte für PA Wiese');
    await expect(crew.panel('Offene Aufträge')).toContainText(
      'Kräfte für PA Wiese: 2 Notärzte, 11 NotSan',
    );
    await page.getByLabel('PA Wiese Notärzte').focus();
    await crew.type(2, 8, 3);
    await crew.click('Als Meilenstein vermerken');
    await page.getByLabel('Direktzugriff Ladezone').selectOption('freigegeben');
    await crew.click('Festlegen');
  });

  await test.step('a scanner and one key register each patient; a second scan finds the first', async () => {
    await keyboard.press('Control+k');
    for (const [index, category] of CATEGORY_KEYS.entries()) {
      await crew.type(`SE${index + 1}`);
      await (index === 0
        ? crew.type(category, 'A', '', 'w', 41, 'SHT', 'Neuro')
        : crew.type(category));
    }
    await expect(crew.panel('Patienten').getByRole('row')).toHaveCount(26);
    await crew.type('se-02');
    await expect(crew.panel('Patient')).toContainText('SE 2 ist schon erfasst');
    await page.getByLabel('Name, Vorname').fill('Prüfname, Zwei');
    await keyboard.press('Enter');
    await keyboard.press('Control+f');
    await keyboard.type('prüfname');
    await expect(crew.panel('Patienten').getByRole('row').last()).toHaveText(/SE 2.*ROT.*PA Wiese/);
    await expect(crew.totals()).toContainText('25 Patienten');
  });

  await test.step('vehicles and beds come in', async () => {
    await crew.enter('Control+e', 'MANV-T');
    for (const n of times(10, (index) => index + 10)) await crew.enter('Control+e', `40-83-${n}`);
    await crew.enter('Control+e', 'Bus 1');
    await expect(crew.panel('Bereit')).toContainText('12 RTW, 3 KTW, 1 Bus');
    await expect(crew.panel('Transportsicherheit')).toContainText('Gegeben');
    await crew.enter('F10', 'Nah', 4, 7, 20, 10);
    await crew.enter('F10', 'Fern', 1, 0, 13, 30, '1 Neuro');
  });

  await test.step('one key proposes; a person accepts', async () => {
    await keyboard.press('F5');
    const first = crew.panel('Vorschlag').getByRole('row').nth(1);
    await expect(first).toHaveText(/SE 1.*ROT TP.*Fern.*Neurochirurgie/);
    expect(
      JSON.parse(elw('propose', station.fileOf(key), '--json').stdout).assignments[0],
    ).toMatchObject({ card: 'SE 1', hospital: 'Fern' });
    await crew.click('Übernehmen', first);
    await expect(first).toContainText('übernommen');
    await crew.click('Alle übernehmen');
    await expect(page.getByRole('button', { name: 'Alle übernehmen' })).toBeDisabled();
  });

  await test.step('the first patient leaves through the Ladezone', async () => {
    await crew.show('F4', 'Ladezone');
    const bay = page.getByRole('group', { name: 'Platz 1' });
    for (const action of ['RTW abrufen', 'Steht auf dem Platz', 'Patient holen'])
      await crew.click(action, bay);
    await crew.click('Auftrag geben');
    await crew.click('Abgefahren');
    await expect(crew.panel('Durchsage an die Leitstelle')).toContainText(
      'MANV-T 1 RTW 1, an Bord: SE 1, weiblich, Kategorie ROT. Ziel: Fern.',
    );
    await expect(bay).toContainText('frei');
  });

  await test.step('bad input changes nothing; the others leave by drag and by keyboard', async () => {
    await crew.show('F4', 'Disposition');
    const form = crew.form('Disposition');
    for (const [card, vehicle, field, message] of [
      ['SE 99', '', 'Patient', /nicht erfasst/],
      ['SE 1', '', 'Patient', /nicht mehr vor Ort/],
      ['SE 2', 'MANV-T 1 RTW 1', 'Rettungsmittel', /schon weg/],
    ]) {
      await keyboard.press('Control+d');
      await crew.type(card, vehicle);
      await expect(form.getByLabel(field, { exact: true })).toHaveAccessibleDescription(message);
    }
    await crew
      .panel('Transportfolge')
      .getByRole('row')
      .nth(1)
      .dragTo(page.getByRole('row', { name: 'MANV-T 1 RTW 2' }));
    await keyboard.press('Enter');
    for (const n of times(10, (index) => index + 3))
      await crew.enter('Control+d', `se${n}`, `40-83-${n + 7}`);
    await keyboard.press('Control+d');
    await crew.type('se13', 'Bus 1', '', times(12, (index) => `se${index + 14}`).join(','));
    await crew.click('1 Begründung fehlt');
    await expect(page.getByRole('dialog')).toContainText('13 Patienten teilen sich ein Fahrzeug');
    await crew.type('Sammeltransport laut LNA');
    await expect(crew.totals()).toHaveText(/25 Patienten.*ROT 0.*GELB 0.*GRÜN 0.*25 abtransp/);
  });

  await test.step('the unused beds go back, and the forms join the report', async () => {
    await crew.show('F4', 'Zielkliniken');
    await expect(crew.panel('Wer kommt wohin')).toContainText(/Nah 11.*Fern 14/);
    await crew.click('An die Leitstelle zurückgemeldet');
    await page.getByRole('tab', { name: 'Abschluss' }).click();
    await page.getByRole('button', { name: 'Einsatz abschließen' }).click();
    await crew.click('Abschlussbericht ansehen');
    await page.getByLabel('Mit Personalien').check();
    const text = await pdfText(await crew.download(() => crew.click('PDF speichern')));
    for (const expected of [
      'Patienten: 25',
      'Prüfname, Zwei',
      'Nah: 20 GRÜN',
      ': Vorsichtung',
      ': Patienten- und Kräfteübersicht',
      ': Patientendokumentation',
      ': Rettungsmittelübersicht',
    ]) {
      expect(text).toContain(expected);
    }
  });

  await test.step('the names are erased', async () => {
    await page.getByRole('tab', { name: 'Abschluss' }).click();
    await crew.click('Personalien löschen …');
    await expect(page.getByRole('dialog')).toContainText(/frei geschriebene Texte.*frühere Kopien/);
    await crew.click('Endgültig löschen');
    await expect(crew.panel('Personalien')).toContainText('Gelöscht am');
    await keyboard.press('Control+k');
    await expect(crew.panel('Patienten')).not.toContainText('Prüfname');
  });
});

test('the unhurt, the dead and the evacuated are followed to where they went', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  await crew.show('F3', 'Betreuung, Verstorbene');
  await expect(crew.panel('Verstorbene')).toContainText('Rechtsmedizin kommt in Betracht');
  await crew.click('Ausgang SE 411');
  await crew.type('abgeholt');
  await expect(crew.panel('Betreuung').getByRole('row', { name: 'SE 411' })).toContainText(
    'entlassen: abgeholt',
  );
  await crew.click('Übergabe SE 401');
  await crew.type('Kripo');
  await expect(crew.panel('Verstorbene').getByRole('row', { name: 'SE 401' })).toContainText(
    'an die Polizei übergeben: Kripo',
  );

  await crew.show('F3', 'Evakuierung');
  await page.getByLabel('Name, Vorname').focus();
  await crew.type('Prüfname, Eins', '', '', 'Haus 2', 'Tr');
  await crew.click('Abfahrt E 1');
  await crew.type('MTW 9', 'Turnhalle');
  await expect(crew.panel('Evakuierung')).toContainText('außer Haus: 1 Tragestuhl');
  await crew.click('Rückführung E 1');
  await crew.type('MTW 9');
  await expect(crew.panel('Evakuierung')).toContainText('außer Haus: niemand');
});
