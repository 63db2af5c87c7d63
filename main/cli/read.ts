import type { Command } from 'commander';
import { describeStep } from '../../shared/engine/entry-line/describe-step';
import type { Reading } from '../../shared/engine/entry-line/reading';
import { understand } from '../../shared/engine/entry-line/understand';
import { PASSPHRASE_OPTION, readIncidentFile, type PassphraseOptions } from './passphrase';
import { DATA_OPTION, INCIDENT_ARGUMENT, JSON_OPTION, print, type JsonOption } from './print';

type Options = JsonOption & PassphraseOptions & { readonly from?: string };

function linesOf({ steps, question }: Reading): string[] {
  if (!question) return steps.length > 0 ? steps.map(describeStep) : ['Nichts zu buchen.'];
  const choices = question.choices.map(
    (choice, index) =>
      `${index + 1}. ${choice.label} – ${choice.steps.map(describeStep).join('; ')}`,
  );
  return [question.text, ...choices];
}

export function addRead(program: Command): void {
  program
    .command('read')
    .description('zeigt, was die Eingabezeile aus einem Funkspruch buchen würde; ändert nichts')
    .argument(...INCIDENT_ARGUMENT)
    .argument('<text>', 'der Funkspruch')
    .option('--from <name>', 'der Absender')
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    // A text such as `-1 rot` is no option.
    .allowUnknownOption()
    .action(async (file: string, text: string, { json, from = '', ...options }: Options) => {
      const reading = understand((await readIncidentFile(file, options)).state, text, from);
      const { steps, question } = reading;
      const result = { steps, question: question?.text ?? null, choices: question?.choices ?? [] };
      print(json, result, linesOf(reading));
    });
}
