import { globSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../main/launch/project.js';
import { noticesFile } from '../../../main/licences/notices-file';
import { GRANT, noticesIn, titleOf } from '../../support/licences';
import { scratchFolder } from '../../support/processes';

const notices = noticesIn(ROOT);
const noticeOf = (start) => [...notices].find(([title]) => title.startsWith(start))?.[1];

/** The packages that the app's own source imports, which is found without the bundler's help. */
function importedPackages() {
  const sources = globSync('{main,renderer,shared}/**/*.{ts,tsx}', { cwd: ROOT });
  const names = sources.flatMap((file) =>
    [
      ...readFileSync(join(ROOT, file), 'utf8').matchAll(
        /(?:^import (?!type )(?:[^';]* from )?|import\()'((?:@[\w-]+\/)?\w[\w.:-]*)/gm,
      ),
    ].map(([, name]) => name),
  );
  return [...new Set(names)].filter((name) => !isBuiltin(name) && !name.startsWith('node:'));
}

test('every package that the app imports, and all that those depend on, is listed with its licence', () => {
  const imported = importedPackages();
  expect(imported).toEqual(expect.arrayContaining(['react', 'fastify', 'highs', 'electron']));
  for (const name of imported)
    expect(notices.get(titleOf(join(ROOT, 'node_modules', name))), name).toMatch(GRANT);

  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const needed = new Set(
    imported.filter((name) => name !== 'electron').map((name) => `node_modules/${name}`),
  );
  for (const path of needed) {
    expect(notices.get(titleOf(join(ROOT, path))), path).toMatch(GRANT);
    for (const name of Object.keys(packages[path].dependencies ?? {})) {
      const nested = `${path}/node_modules/${name}`;
      if (!name.startsWith('@types/'))
        needed.add(nested in packages ? nested : `node_modules/${name}`);
    }
  }
});

test.each([
  ['@fontsource-variable/inter', /Inter Project Authors[^]*SIL OPEN FONT LICENSE/],
  ['Schrift Roboto', /Roboto Project Authors[^]*SIL OPEN FONT LICENSE/],
  ['Schrift Roboto Slab', /Google[^]*Apache License\s+Version 2\.0, January 2004/],
  ['dejavu-fonts-ttf', /Bitstream Vera Fonts Copyright/],
  ['pdfjs-dist', /LICENSE_JBIG2[^]*PDFium[^]*LICENSE_OPENJPEG[^]*Redistribution and use/],
  ['highs', /Copyright.*HiGHS/],
  ['SQLite', /The author disclaims copyright/],
  ['taktische-zeichen-core', GRANT],
  ['brotli', /Google Inc[^]*Apache License\s+Version 2\.0, January 2004/],
])('%s comes with its own terms', (title, terms) => {
  expect(noticeOf(title)).toMatch(terms);
});

test('the build fails for a bundled package whose licence has no text', () => {
  using folder = scratchFolder();
  const odd = folder.file('node_modules/odd');
  mkdirSync(odd, { recursive: true });
  for (const name of ['electron', 'better-sqlite3'])
    symlinkSync(join(ROOT, 'node_modules', name), folder.file(`node_modules/${name}`), 'junction');
  writeFileSync(folder.file('package.json'), '{ "name": "app", "version": "1.0.0" }');
  writeFileSync(
    join(odd, 'package.json'),
    '{ "name": "odd", "version": "1.0.0", "license": "EUPL-1.2" }',
  );
  writeFileSync(join(odd, 'index.js'), '');
  const write = () => noticesFile(folder.file(''), [join(odd, 'index.js')]);

  expect(write).toThrow(/EUPL-1\.2 of odd/);
  writeFileSync(join(odd, 'LICENSE'), 'Licensed under the EUPL');
  expect(write()).toContain('Licensed under the EUPL');
});
