import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The words with which each licence in use grants its rights. */
export const GRANT =
  /Permission is hereby granted|Permission to use, copy|Redistribution and use|hereby grants to You|gives everyone as much permission/i;

/** The texts in an app's notices file, by name and version. */
export function noticesIn(app) {
  const file = readFileSync(join(app, 'dist/renderer/assets/lizenzen.txt'), 'utf8');
  const [, ...parts] = file.split(/^={80}\n(.*?)(?: \(.*\))?\n={80}$/m);
  return new Map(parts.flatMap((title, index) => (index % 2 ? [] : [[title, parts[index + 1]]])));
}

export function titleOf(packageFolder) {
  const { name, version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  return `${name} ${version}`;
}
