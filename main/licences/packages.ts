import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';

const manifestSchema = z.object({
  name: z.string(),
  version: z.string(),
  license: z.string().optional().catch(undefined),
  author: z
    .union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)])
    .catch(''),
  dependencies: z.record(z.string(), z.string()).default({}),
});

export type Package = z.infer<typeof manifestSchema> & { readonly folder: string };

export function packageAt(folder: string): Package {
  const manifest: unknown = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { ...manifestSchema.parse(manifest), folder };
}

/** The folder of the installed package that a file belongs to. Undefined for the project's own files. */
export function packageFolderOf(file: string): string | undefined {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  return folder && join(folder);
}

/** Finds a package as Node would from `folder`, even if its `exports` hide its package.json. */
export function installedFolder(name: string, folder: string): string {
  const candidate = join(folder, 'node_modules', name);
  if (existsSync(join(candidate, 'package.json'))) return candidate;
  if (dirname(folder) === folder) throw new Error(`The package ${name} is not installed.`);
  return installedFolder(name, dirname(folder));
}

/** These packages and all that they depend on, except type declarations. */
export function withDependencies(folders: Iterable<string>): Package[] {
  const found = new Set(folders);
  const packages: Package[] = [];
  // The loop also visits what is added to the set meanwhile.
  for (const folder of found) {
    const installed = packageAt(folder);
    packages.push(installed);
    for (const name of Object.keys(installed.dependencies))
      if (!name.startsWith('@types/')) found.add(installedFolder(name, folder));
  }
  return packages;
}
