import type { Command } from 'commander';
import { joined } from '../../shared/base/text/phrases';
import { describeCategory } from '../../shared/base/triage/categories';
import { proposalByName } from '../../shared/coordination/proposal/by-name';
import { propose } from '../../shared/coordination/proposal/propose';
import { PASSPHRASE_OPTION, readIncidentFile, type PassphraseOptions } from './passphrase';
import { DATA_OPTION, INCIDENT_ARGUMENT, JSON_OPTION, print, type JsonOption } from './print';

export function addPropose(program: Command): void {
  program
    .command('propose')
    .description('schlägt für alle Wartenden ein Krankenhaus vor; ändert nichts')
    .argument(...INCIDENT_ARGUMENT)
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(async (file: string, { json, ...options }: JsonOption & PassphraseOptions) => {
      const { state } = await readIncidentFile(file, options);
      const { solveWithHighs } = await import('../proposal/highs-solver');
      const proposal = proposalByName(state, await propose(state, solveWithHighs));
      const lines = [...proposal.assignments, ...proposal.unplaced].map((line) => {
        const who = joined([
          line.card,
          describeCategory(line.category, line.priority),
          line.section,
        ]);
        return `${who} → ${line.hospital ?? 'ohne Platz'}: ${line.reason}`;
      });
      const all = [...lines, ...proposal.offers.map(({ text }) => `Zu entscheiden: ${text}`)];
      print(
        json,
        proposal,
        all.length > 0 ? [...all, proposal.request] : ['Niemand wartet auf ein Bett.'],
      );
    });
}
