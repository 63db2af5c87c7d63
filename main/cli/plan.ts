import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { InvalidArgumentError, type Command } from 'commander';
import { MAX_COUNT } from '../../shared/base/fields';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { joined, quoted } from '../../shared/base/text/phrases';
import { consistent } from '../../shared/coordination/alerting/figures';
import { demandOf } from '../../shared/plans/demand';
import { boundsOf, deriveValues, fillFrame, resourcesSchema } from '../../shared/plans/derivation';
import { describeForces } from '../../shared/plans/forces';
import { readKeyword } from '../../shared/plans/keywords';
import { freePlanId } from '../../shared/plans/library';
import type { Figures } from '../../shared/plans/measures';
import { readPlan } from '../../shared/plans/read-plan';
import { suggestLevel } from '../../shared/plans/suggestion';
import { planByName, planFrame } from '../intake/plans';
import { writeWhole } from '../storage/write-whole';
import { JSON_OPTION, print, type JsonOption } from './print';

const PLAN_ARGUMENT = ['<plan>', 'ein mitgelieferter Plan oder eine Plandatei'] as const;

function readNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= MAX_COUNT) return Number(value);
  throw new InvalidArgumentError('Erwartet wird eine ganze Zahl von 0 bis 100000.');
}

function showLevel(name: string, { json, ...given }: JsonOption & Figures): void {
  const plan = planByName(name);
  if (plan.levels.every(({ thresholds }) => thresholds.length === 0)) {
    throw new Refusal(`${quoted(plan.title)} wählt die Stufe nach der Lage, nicht nach Zahlen.`);
  }
  const figures = consistent({ seriouslyInjured: given.patients, ...given });
  const { level, reasons, exceeded } = suggestLevel(plan, figures);
  const forces = level ? demandOf(plan, level, figures).forces : {};
  const { proviso = '', optional = [], informed = [] } = level ?? {};
  const result = {
    level: level?.name ?? null,
    forces,
    reasons,
    exceeded,
    proviso,
    optional,
    informed,
  };
  const lines = [
    level ? `Stufe ${level.name}: ${joined(reasons, '; ')}` : 'Keine Stufe.',
    exceeded && 'Der Plan ist überschritten.',
    proviso,
    level && `Kräfte: ${describeForces(forces) || 'keine'}`,
    optional.length > 0 && `Nach Lage: ${joined(optional, '; ')}`,
    informed.length > 0 && `Informieren: ${joined(informed, '; ')}`,
  ];
  print(json, result, [joined(lines, '\n')]);
}

function showKeyword(name: string, text: string, { json }: JsonOption): void {
  const plan = planByName(name);
  const read = readKeyword(plan, text);
  if (!read) throw new Refusal(`${quoted(plan.title)} kennt das Stichwort ${quoted(text)} nicht.`);
  print(json, read, [`${read.keyword}: ${joined([describeForces(read.forces), read.note])}`]);
}

type DeriveOptions = JsonOption & { readonly out?: string; readonly title: string };

async function derive({ json, out, title, ...resources }: DeriveOptions): Promise<void> {
  const values = deriveValues(parseOrRefuse(resourcesSchema, resources, { naming: true }));
  if (out !== undefined) {
    if (existsSync(out)) throw new Refusal(`„${out}“ gibt es schon.`);
    const plan = readPlan({ ...fillFrame(planFrame(), values), title, id: freePlanId(title, []) });
    await writeWhole(out, (path) => writeFile(path, JSON.stringify(plan, null, 2)));
  }
  const result = {
    medical: boundsOf(values, 'patients'),
    care: boundsOf(values, 'care'),
    catering: boundsOf(values, 'catering'),
    psnv: boundsOf(values, 'psnv'),
    values,
  };
  print(
    json,
    result,
    values.map(({ group, label, value, working }) => `${group}, ${label} ${value} (${working})`),
  );
}

export function addPlan(program: Command): void {
  const plan = program.command('plan').description('arbeitet mit Alarmplänen');
  plan
    .command('level')
    .description('nennt Stufe und Kräfte für eine Lage')
    .argument(...PLAN_ARGUMENT)
    .option('--patients <zahl>', 'Patienten', readNumber, 0)
    .option('--seriously-injured <zahl>', 'davon Schwerverletzte; sonst alle', readNumber)
    .option('--care <zahl>', 'zu Betreuende', readNumber)
    .option('--catering <zahl>', 'zu Verpflegende', readNumber)
    .option('--psnv <zahl>', 'PSNV-Betroffene', readNumber)
    .option('--standby <zahl>', 'abzusichernde Kräfte', readNumber)
    .option('--dead <zahl>', 'Tote', readNumber)
    .option('--transport-vehicles <zahl>', 'Transportmittel', readNumber)
    .option(...JSON_OPTION)
    .action(showLevel);
  plan
    .command('keyword')
    .description('liest ein Alarmstichwort')
    .argument(...PLAN_ARGUMENT)
    .argument('<stichwort>', 'etwa R53')
    .option(...JSON_OPTION)
    .action(showKeyword);
  plan
    .command('derive')
    .description('leitet Schwellen und Kräfte nach dem RAEP Gesundheit ab')
    .requiredOption('--rtw <zahl>', 'rund um die Uhr besetzte RTW', readNumber)
    .requiredOption('--seg-san <zahl>', 'Module SEG-Sanitätsdienst', readNumber)
    .option('--seg-care <zahl>', 'Module SEG-Betreuung; sonst 1', readNumber)
    .option('--seg-catering <zahl>', 'Module SEG-Verpflegung; sonst 1', readNumber)
    .option('--out <plan.json>', 'schreibt den Plan in eine neue Datei')
    .option('--title <titel>', 'sein Titel', 'AEP Gesundheit')
    .option(...JSON_OPTION)
    .action(derive);
  plan
    .command('check')
    .description('prüft eine Plandatei')
    .argument(...PLAN_ARGUMENT)
    .option(...JSON_OPTION)
    .action((name: string, { json }: JsonOption) => {
      const { id, title, source, date, levels } = planByName(name);
      const names = levels.map((level) => level.name);
      print(json, { id, title, source, date, levels: names }, [
        `${title} (Stand ${date}) ist in Ordnung. Stufen: ${joined(names)}`,
      ]);
    });
}
