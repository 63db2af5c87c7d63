import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { Refusal } from '../../shared/base/refusal';
import { counted } from '../../shared/base/text/phrases';
import { readExercise } from '../../shared/engine/exercises/exercise';
import { plansOf, playExercise } from '../../shared/engine/exercises/play';
import { onFile } from '../diagnostics/file-errors';
import { planByName } from '../intake/plans';
import { readText } from '../intake/read-text';
import { writeNewIncident } from '../storage/new-incident';
import { JSON_OPTION, print, type JsonOption } from './print';

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description('spielt eine Übung in eine neue Einsatzdatei ein')
    .argument('<übung.json>', 'die Übung')
    .requiredOption('--out <datei.elw>', 'die neue Einsatzdatei')
    .option(...JSON_OPTION)
    .action(async (file: string, { out, json }: JsonOption & { out: string }) => {
      const exercise = onFile(file, () => readExercise(readText(file)));
      const plans = onFile(file, () =>
        plansOf(exercise, (name) => planByName(name, dirname(file))),
      );
      if (existsSync(out)) {
        throw new Refusal(`„${out}“ gibt es schon. Eine Einsatzdatei wird nie überschrieben.`);
      }
      let notes: string[] = [];
      await writeNewIncident(out, (writer) => {
        notes = playExercise(writer, exercise, { incidentId: randomUUID(), ...plans });
      });
      const steps = exercise.steps.length;
      print(json, { out, steps, notes }, [
        `${counted(steps, 'Schritt', 'Schritte')} eingespielt: ${out}`,
        ...notes.map((note) => `Hinweis: ${note}`),
      ]);
    });
}
