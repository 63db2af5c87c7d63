import { globSync } from 'node:fs';
import { join } from 'node:path';
import { fontNotices } from './font-notices.ts';
import type { Notice } from './notice.ts';
import { packageNotice } from './package-notice.ts';
import { installedFolder, packageAt, packageFolderOf, withDependencies } from './packages.ts';
import { sqliteNotice } from './sqlite-notice.ts';
import { standardText } from './standard-texts.ts';

const RULE = '='.repeat(80);

const INTRODUCTION = `Lizenzen der Fremdsoftware in ELW

ELW enthält Software und Schriften Dritter. Hier stehen ihre Urheber und Lizenzen im Wortlaut.
Aufgeführt ist auch, wovon ein Paket abhängt, selbst wenn ELW es nicht oder nur zum Teil enthält.
Die Lizenzen von Chromium und Node.js, auf denen Electron beruht, stehen in Electrons Datei
LICENSES.chromium.html.`;

function collectNotices(root: string, bundledFiles: readonly string[]): Notice[] {
  const bundled = Map.groupBy(bundledFiles, packageFolderOf);
  // Electron brings its own Node, so the `node` package is not shipped.
  const unbundled = withDependencies(
    Object.keys(packageAt(root).dependencies)
      .filter((name) => name !== 'node')
      .map((name) => installedFolder(name, root)),
  ).map(({ folder }) => folder);
  // Dependencies of bundled packages count too, since some come with theirs already inlined.
  const packages = withDependencies([
    ...[...bundled.keys()].filter((folder) => folder !== undefined),
    ...unbundled,
  ]);
  const notices = packages.flatMap((installed) => {
    const { folder, name } = installed;
    const fonts = unbundled.includes(folder)
      ? globSync('**/*.{ttf,otf,woff,woff2}', { cwd: folder }).map((file) => join(folder, file))
      : [];
    const files = [...(bundled.get(folder) ?? []), ...fonts].sort();
    return [packageNotice(installed, files), ...fontNotices(name, files)];
  });
  return [
    ...notices,
    packageNotice(packageAt(installedFolder('electron', root)), []),
    sqliteNotice(installedFolder('better-sqlite3', root)),
  ];
}

function section({ title, texts, lacking }: Notice, all: readonly Notice[]): string {
  const standardTexts = lacking.map((id) => {
    const text = standardText(id, all);
    if (text === undefined) throw new Error(`No text was found for the licence ${id} of ${title}.`);
    return `Es liegt kein eigener Lizenztext bei. Der übliche Wortlaut von ${id}:\n\n${text}`;
  });
  return [`${RULE}\n${title}\n${RULE}`, ...texts, ...standardTexts].join('\n\n');
}

/**
 * The notices for all third-party software and fonts that ship. `bundledFiles` are the source files
 * that went into dist/. Throws if a licence's text cannot be found, which fails the build.
 */
export function noticesFile(root: string, bundledFiles: readonly string[]): string {
  const byTitle = new Map(
    collectNotices(root, bundledFiles).map((notice) => [notice.title, notice]),
  );
  const notices = [...byTitle.values()].sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const sections = notices.map((notice) => section(notice, notices));
  return `${[INTRODUCTION, ...sections].join('\n\n\n').replace(/\r\n?/g, '\n')}\n`;
}
