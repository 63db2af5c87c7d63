import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ViteBuilder } from 'vite';
import { LICENCES_PATH } from '../../shared/base/licences.ts';
import { noticesFile } from './notices-file.ts';

/** Builds every environment, then writes the third-party notices for all that went into them. */
export async function buildWithNotices(builder: ViteBuilder, projectRoot: string): Promise<void> {
  const sources: string[] = [];
  for (const environment of Object.values(builder.environments)) {
    const results = [await builder.build(environment)].flat();
    for (const file of results.flatMap((result) => ('output' in result ? result.output : [])))
      sources.push(...(file.type === 'chunk' ? file.moduleIds : file.originalFileNames));
  }
  // A module's id may carry a query, or belong to a virtual module that is no file.
  const files = sources
    .map((id) => resolve(builder.config.root, id.replace(/\?.*/, '')))
    .filter((path) => existsSync(path));
  const text = noticesFile(projectRoot, [...new Set(files)]);
  writeFileSync(join(projectRoot, 'dist/renderer', LICENCES_PATH), text);
}
