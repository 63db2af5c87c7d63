import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import type { Notice } from './notice.ts';
import { licencesNamedIn } from './standard-texts.ts';

const FONT_FILE = /\.(ttf|otf|woff2?)$/;
const SCRIPT_OR_STYLE = /\.([cm]?js|css)$/;
const INLINE_FONT = /data:[\w/-]*font[\w/;=-]*;base64,([\w+/=]{1000,})/g;

function fontsIn(file: string): Buffer[] {
  if (FONT_FILE.test(file)) return [readFileSync(file)];
  if (!SCRIPT_OR_STYLE.test(file)) return [];
  const inline = readFileSync(file, 'utf8').matchAll(INLINE_FONT);
  return [...inline].map(([, data = '']) => Buffer.from(data, 'base64'));
}

/**
 * The fonts among these files or inlined in them, each with the terms that it states itself. A font
 * often has another licence than the package that brings it.
 */
export function fontNotices(packageName: string, files: readonly string[]): Notice[] {
  const fonts = files
    .flatMap(fontsIn)
    .map((bytes) => create(bytes))
    .flatMap((font) => ('fonts' in font ? font.fonts : font));
  const byCopyright = Map.groupBy(fonts, ({ copyright }) => copyright);
  return [...byCopyright].map(([copyright, cuts]) => {
    const families = new Set(
      cuts.map((font) => font.getName('preferredFamily', 'en') ?? font.familyName),
    );
    const terms = ['license', 'licenseURL'].flatMap((key) => cuts[0]?.getName(key, 'en') ?? []);
    return {
      title: `Schrift ${[...families].sort().join(', ')} (in ${packageName})`,
      texts: [copyright ?? [], terms].flat(),
      lacking: licencesNamedIn(terms.join('\n')),
    };
  });
}
