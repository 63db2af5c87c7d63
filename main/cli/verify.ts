import type { Command } from 'commander';
import { counted } from '../../shared/base/text/phrases';
import { recoverFromFile } from '../backups/recover';
import { writeRescued } from '../backups/rescued-file';
import { salvage } from '../backups/salvage';
import { PlanLibrary } from '../station/plan-library';
import { withMasterData } from './master-data';
import {
  PASSPHRASE_OPTION,
  readIncidentFile,
  withIncidentFile,
  writeIncidentFile,
  type PassphraseOptions,
} from './passphrase';
import { DATA_OPTION, INCIDENT_ARGUMENT, JSON_OPTION, print, type JsonOption } from './print';

interface Options extends JsonOption, PassphraseOptions {
  readonly rescue?: string;
}

async function rescueTo(out: string, file: string, options: Options): Promise<void> {
  const rescued = salvage(
    await withIncidentFile(file, { ...options, evenIfDamaged: true }, recoverFromFile),
  );
  const plan = await withMasterData(options, (masterData) => new PlanLibrary(masterData).medical());
  await writeIncidentFile(out, options, (path) =>
    writeRescued(path, rescued, {
      from: 'readable',
      plan: () => plan,
      exercise: file.includes('_Uebung_'),
    }),
  );
  const { entries, missing } = rescued;
  print(options.json, { out, events: entries.length, missing }, [
    `${counted(entries.length, 'Eintrag', 'Einträge')} gerettet: ${out}`,
    missing ? `Es fehlen: ${missing}` : 'Die letzten Einträge können fehlen.',
  ]);
}

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description('prüft eine Einsatzdatei und ihre Prüfsummenketten')
    .argument(...INCIDENT_ARGUMENT)
    .option('--rescue <neu.elw>', 'für eine beschädigte Datei: schreibt alles Lesbare in eine neue')
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(async (file: string, options: Options) => {
      if (options.rescue !== undefined) return rescueTo(options.rescue, file, options);
      const { events, heads } = await readIncidentFile(file, options);
      print(options.json, { ok: true, events: events.length, logs: heads }, [
        `${file}: in Ordnung, ${events.length} Einträge.`,
        ...heads.map(({ log, seq, hash }) => `Kette ${log} bis Nr. ${seq}: ${hash}`),
      ]);
    });
}
