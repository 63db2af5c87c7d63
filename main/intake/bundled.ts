import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { Refusal } from '../../shared/base/refusal';
import { appPath } from '../app-paths';
import { readText } from './read-text';

type Shelf = 'plans' | 'exercises';

export function bundledNames(shelf: Shelf): string[] {
  const files = readdirSync(appPath('resources', shelf)).filter((file) => file.endsWith('.json'));
  return files.map((file) => basename(file, '.json')).sort();
}

export function bundledText(shelf: Shelf, name: string, what: string): string {
  const names = bundledNames(shelf);
  if (!names.includes(name)) {
    throw new Refusal(`${what} „${name}“ ist unbekannt. Möglich: ${names.join(', ')}.`);
  }
  return readText(appPath('resources', shelf, `${name}.json`));
}
