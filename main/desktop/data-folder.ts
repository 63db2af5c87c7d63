import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { DATA_FOLDER, defaultDataFolder } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import { causeOf, errorCode } from '../diagnostics/file-errors';

const noteSchema = z.object({ usual: z.string(), chosen: z.string() });

/** Kept in Electron's profile, because it is needed when the usual data folder fails. */
const notePath = (): string => join(app.getPath('userData'), 'datenordner.json');

function rememberedInsteadOf(usual: string): string | undefined {
  try {
    const note = noteSchema.parse(JSON.parse(readFileSync(notePath(), 'utf8')));
    return note.usual === usual ? note.chosen : undefined;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') logFault('data folder', error);
    return undefined;
  }
}

async function choose(message: string, detail: string, buttons: string[]): Promise<number> {
  const cancelId = buttons.length;
  const options = { title: 'ELW', message, detail, buttons: [...buttons, 'Beenden'], cancelId };
  return (await dialog.showMessageBox({ ...options, type: 'warning', defaultId: 0 })).response;
}

async function remember(usual: string, chosen: string): Promise<void> {
  try {
    mkdirSync(dirname(notePath()), { recursive: true });
    if (chosen === usual) rmSync(notePath(), { force: true });
    else writeFileSync(notePath(), JSON.stringify({ usual, chosen }), { flush: true });
  } catch (error) {
    logFault('data folder', error);
    await dialog.showMessageBox({
      type: 'warning',
      title: 'ELW',
      message: 'ELW kann sich diesen Datenordner nicht merken. Bitte notieren:',
      detail: `${chosen}\n${causeOf(error)}`,
    });
  }
}

/** Asks which folder to use, at every launch, so that nobody works from a stick for months unawares. */
async function lastOrUsual(last: string, usual: string): Promise<string | undefined> {
  for (;;) {
    // Never create the folder: with the stick unplugged, its path would become a folder on this disk.
    const isThere = existsSync(last);
    const answer = await choose(
      isThere
        ? 'ELW hat zuletzt in einem anderen Datenordner gearbeitet.'
        : 'Der zuletzt benutzte Datenordner fehlt. Steckt der Stick?',
      `${last}\nWas dort eingetragen wurde, steht nicht im üblichen Ordner.`,
      [isThere ? 'Dort weiterarbeiten' : 'Erneut suchen', 'Üblichen Ordner verwenden'],
    );
    if (answer !== 0) return answer === 1 ? usual : undefined;
    if (existsSync(last)) return last;
  }
}

async function another(failed: string, error: unknown): Promise<string | undefined> {
  for (;;) {
    const answer = await choose(
      'ELW kann mit diesem Datenordner nicht starten.',
      `${failed}\n${causeOf(error)}`,
      ['Anderen Ordner wählen', 'Erneut versuchen'],
    );
    if (answer !== 0) return answer === 1 ? failed : undefined;
    const { filePaths } = await dialog.showOpenDialog({
      properties: ['openDirectory', 'createDirectory'],
    });
    const [picked] = filePaths;
    if (picked) return basename(picked) === DATA_FOLDER ? picked : join(picked, DATA_FOLDER);
  }
}

/**
 * Offers other folders until the station starts, as when the disk is full. Undefined if the crew
 * gives up.
 */
export async function startInSomeFolder<Started>(
  start: (dataFolder: string) => Promise<Started>,
): Promise<Started | undefined> {
  const usual = defaultDataFolder();
  const last = rememberedInsteadOf(usual);
  let folder = last === undefined ? usual : await lastOrUsual(last, usual);
  while (folder !== undefined) {
    try {
      const started = await start(folder);
      if (folder !== (last ?? usual)) await remember(usual, folder);
      return started;
    } catch (error) {
      folder = await another(folder, error);
    }
  }
  return undefined;
}
