import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseJson } from '../../shared/base/text/json';
import {
  standardPartsSchema,
  withStandardParts,
  type Plan,
  type StandardParts,
} from '../../shared/plans/plan';
import { readPlan } from '../../shared/plans/read-plan';
import { appPath } from '../app-paths';
import { onFile } from '../diagnostics/file-errors';
import { bundledNames, bundledText } from './bundled';
import { readText } from './read-text';

const partText = (name: string): string => readText(appPath('resources', 'plan-parts', name));

let standard: StandardParts | undefined;

/** A plan file's text as a plan that needs no other file. */
export function planFromText(source: string): Plan {
  standard ??= standardPartsSchema.parse(parseJson(partText('standard.json')));
  return withStandardParts(readPlan(parseJson(source)), standard);
}

export function bundledPlan(id: string): Plan {
  return planFromText(bundledText('plans', id, 'Der Plan'));
}

/** The RAEP Gesundheit, filled in with the values of its own example. */
export function planFrame(): Plan {
  return planFromText(partText('raep-gesundheit.json'));
}

/** A bundled plan by its id, or a plan file by its path from `folder`. */
export function planByName(name: string, folder = '.'): Plan {
  const path = resolve(folder, name);
  const isFile = !bundledNames('plans').includes(name) && (/[./\\]/.test(name) || existsSync(path));
  return isFile ? onFile(name, () => planFromText(readText(path))) : bundledPlan(name);
}
