import { timeUntilShown } from './figures';

export async function enterAs({ page, station, crew }, key) {
  await page.goto(`${station.address}#/einsatz/${key}`);
  await page.getByLabel('Ihr Name').fill('Bench');
  await page.keyboard.press('Enter');
  await crew.saved();
}

export async function entries(page, label, count, goOn = () => true) {
  const samples = [];
  for (let n = 0; n < count && goOn(); n++) {
    const listed = `Probe ${label} ${n}.`;
    await page.keyboard.insertText(listed);
    await page.waitForTimeout(100);
    samples.push(await timeUntilShown(page, 'Enter', { listed }));
  }
  return samples;
}

export async function keystrokes(page, count, goOn = () => true) {
  const samples = [];
  for (let n = 0; n < count && goOn(); n++) {
    const typed = n % 2 ? 'a' : 'b';
    samples.push(await timeUntilShown(page, typed, { typed }));
    await page.waitForTimeout(50);
  }
  await page.getByLabel('Text', { exact: true }).clear();
  return samples;
}
