import { globSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Notice } from './notice.ts';
import type { Package } from './packages.ts';
import { licencesNamedIn } from './standard-texts.ts';

const LICENCE_FILE = /^([a-z]+-)?(licen[cs]e|copying|notice)([-_][\w-]+)?(\.(md|txt|[A-Z\d]+))?$/i;

const isLicenceFile = (path: string): boolean =>
  LICENCE_FILE.test(basename(path)) && !/\.([cm]?[jt]s|json)$/.test(path);

/** The distinct copyright comments with which a package's source files begin. */
function copyrightHeaders(folder: string): string[] {
  const headers = globSync('**/*.js', { cwd: folder, exclude: ['node_modules'] })
    .sort()
    .map((file) => /^\s*\/\*([^]*?)\*\//.exec(readFileSync(join(folder, file), 'utf8'))?.[1] ?? '')
    .filter((comment) => /copyright/i.test(comment));
  return [...new Set(headers.map((header) => header.trim()))];
}

/**
 * A package's licence files: those in its folder, and those among `shippedFiles`. Without any, it is
 * credited by its author and its source files' headers.
 */
export function packageNotice(
  { folder, name, version, license, author }: Package,
  shippedFiles: readonly string[],
): Notice {
  const title = `${name} ${version}${license ? ` (${license})` : ''}`;
  const inFolder = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(folder, entry.name));
  const files = [...new Set([...inFolder.sort(), ...shippedFiles])].filter(isLicenceFile);
  if (files.length > 0) {
    const texts = files.map((file) => {
      const text = readFileSync(file, 'utf8').trim();
      return files.length > 1 ? `${basename(file)}:\n\n${text}` : text;
    });
    return { title, texts, lacking: [] };
  }
  if (license === undefined) throw new Error(`${title} states no licence.`);
  const headers = copyrightHeaders(folder);
  return {
    title,
    texts: [...(author ? [`Urheber: ${author}`] : []), ...headers],
    lacking: [
      ...new Set([
        ...license.replace(/[()]/g, '').split(/ (?:AND|OR) /),
        ...headers.flatMap(licencesNamedIn),
      ]),
    ],
  };
}
