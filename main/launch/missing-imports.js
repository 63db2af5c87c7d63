import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { parseSync, Visitor } from 'vite';

/** How each kind of reference finds its file. */
const RESOLVERS = {
  /** @type {(specifier: string, file: string) => string} */
  import: (specifier, file) => fileURLToPath(resolve(specifier, pathToFileURL(file).href)),
  /** @type {(specifier: string, file: string) => string} */
  require: (specifier, file) => createRequire(file).resolve(specifier),
  /** @type {(specifier: string, file: string) => string} */
  url: (specifier, file) => join(dirname(file), specifier),
};

/** Electron brings the first. `debug` tries the second, and does without it. */
const NOT_PACKED = ['electron', 'supports-color'];

/** Also as the bundler spells it: `require$1` and `(__require())`. */
const REQUIRE = /(^|[\s(])_*require[$\d]*(\(\)\)?|\.resolve)?$/;

/** @typedef {{ kind: keyof typeof RESOLVERS, specifier: string }} Reference */

/**
 * @param {string} file
 * @returns {Reference[]} the modules and data files that it names literally
 */
function referencesIn(file) {
  const source = readFileSync(file, 'utf8');
  /** @type {Reference[]} */
  const references = [];
  /** @type {(kind: Reference['kind'], node?: import('vite').ESTree.Node | null) => void} */
  const note = (kind, node) => {
    if (node?.type === 'Literal' && typeof node.value === 'string')
      references.push({ kind, specifier: node.value });
  };
  /** @type {(node?: { start: number, end: number }) => string} */
  const textOf = (node) => (node ? source.slice(node.start, node.end) : '');

  new Visitor({
    ImportDeclaration: (node) => note('import', node.source),
    ImportExpression: (node) => note('import', node.source),
    ExportAllDeclaration: (node) => note('import', node.source),
    ExportNamedDeclaration: (node) => note('import', node.source),
    CallExpression({ callee, arguments: [first] }) {
      if (first?.type === 'Literal' && REQUIRE.test(textOf(callee))) note('require', first);
    },
    NewExpression({ callee, arguments: [first, base] }) {
      if (textOf(callee) === 'URL' && textOf(base) === 'import.meta.url') note('url', first);
    },
  }).visit(parseSync(file, source, { sourceType: 'unambiguous' }).program);
  return references;
}

/**
 * @param {Reference} reference
 * @param {string} file
 * @returns {string | undefined}
 */
function targetOf({ kind, specifier }, file) {
  try {
    const target = RESOLVERS[kind](specifier, file);
    return existsSync(target) ? target : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Follows every import from the entry points on. One that resolves outside `folder` is missing too,
 * since a package that is built inside the checkout would find the checkout's libraries.
 * @param {string} folder
 * @param {string[]} entries relative to `folder`
 * @returns {string[]} a line for each import that the folder lacks
 */
export function missingImports(folder, entries) {
  const root = realpathSync(folder);
  const files = new Set(entries.map((entry) => join(root, entry)));
  const missing = [];
  for (const file of files) {
    for (const reference of referencesIn(file)) {
      if (isBuiltin(reference.specifier) || NOT_PACKED.includes(reference.specifier)) continue;
      const target = targetOf(reference, file);
      if (!target?.startsWith(root + sep))
        missing.push(`${relative(root, file)} needs ${reference.specifier}`);
      else if (/\.[cm]?js$/.test(target)) files.add(target);
    }
  }
  return missing;
}
