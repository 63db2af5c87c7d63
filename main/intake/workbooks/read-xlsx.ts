import { posix } from 'node:path';
import type { Grid } from '../../../shared/office/lists/grid';
import type { Archive, Part } from './archive';
import { isSet, walkXml, type Attributes } from './walk-xml';
import { readComments, readSheet } from './xlsx-sheet';
import { readStyles } from './xlsx-styles';
import { readSharedStrings } from './xlsx-text';

interface Relation {
  readonly id: string | undefined;
  readonly kind: string;
  readonly path: string;
}

/** The parts that one part refers to. The empty path is the package itself. */
function relationsOf(archive: Archive, path: string): Relation[] {
  const folder = posix.dirname(path);
  const relations: Relation[] = [];
  walkXml(archive.get(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), {
    open(name, { Id: id, Type = '', Target = '' }) {
      const target = posix.resolve('/', folder, Target).slice(1).toLowerCase();
      if (name === 'Relationship') relations.push({ id, kind: posix.basename(Type), path: target });
    },
  });
  return relations;
}

function required(part: Part | undefined): Part {
  if (!part) throw new Error('A part of the workbook is missing.');
  return part;
}

export function readXlsx(archive: Archive): Grid[] {
  const path =
    relationsOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.path ??
    'xl/workbook.xml';
  const sheets: Attributes[] = [];
  const settings: Record<string, string | undefined> = {};
  walkXml(required(archive.get(path)), {
    open(name, attributes) {
      if (name === 'sheet') sheets.push(attributes);
      if (name === 'workbookPr' || name === 'calcPr') Object.assign(settings, attributes);
    },
  });
  const relations = relationsOf(archive, path);
  const part = (wanted: string): Part | undefined =>
    archive.get(relations.find(({ kind }) => kind === wanted)?.path ?? '');
  const workbook = {
    strings: readSharedStrings(part('sharedStrings')),
    styles: readStyles(part('styles'), isSet(settings.date1904)),
    uncalculated: isSet(settings.fullCalcOnLoad),
  };
  return sheets.flatMap(({ name = '', state = 'visible', ...others }) => {
    const [, sheetId] = Object.entries(others).find(([key]) => key.endsWith(':id')) ?? [];
    const relation = relations.find(({ id }) => id === sheetId);
    // Charts, dialogs and macros are sheets too, and have no cells.
    if (relation?.kind !== 'worksheet') return [];
    const sheet = readSheet(required(archive.get(relation.path)), workbook);
    const comments = relationsOf(archive, relation.path).find(({ kind }) => kind === 'comments');
    readComments(comments && archive.get(comments.path), sheet);
    return sheet.finish(name, state !== 'visible');
  });
}
