import { counted } from '../../shared/base/text/phrases';
import { annexedFiles } from '../../shared/coordination/attachments/attachment';
import { ANNEXES, formOf } from '../../shared/office/documents/forms';
import type { LogHead } from '../storage/chain';
import { attachedPart } from './attached-part';
import { isSingleForm } from './bodies';
import { finalReport, withAnnexes, type Annex, type SignedPages } from './forms/final-report';
import { headOf, renderPart, type Body, type Head, type Part, type Sheet } from './part';
import { bodyOrNotice, layOutOrNotice, partOrNotice } from './part-or-notice';
import { compactIfLarge } from './thrift';

// The final report is made in two steps, so that the record and the Einsatztagebuch's many pages
// are never in memory together.

/** Always Anlage 1. */
const LOGBOOK = 'einsatztagebuch';

type LaidOut = Annex & { readonly part?: Part };

/** Nothing in it refers to the record. */
export interface BegunReport {
  readonly head: Head;
  readonly signedPages: SignedPages;
  readonly map: Part | undefined;
  readonly logbook: Body;
  readonly laterAnnexes: readonly LaidOut[];
}

const annexOf = (title: string, part: Part): LaidOut => ({
  title,
  part,
  extent: counted(part.pageCount, 'Seite', 'Seiten'),
});

/** The annexes are the forms that have something to show, then the attached files. */
export async function beginReport(sheet: Sheet, heads: readonly LogHead[]): Promise<BegunReport> {
  const asAnnex: Sheet = { ...sheet, annex: true };
  const annexes: LaidOut[] = [{ title: formOf(LOGBOOK).title, extent: '' }];
  for (const form of ANNEXES.filter(isSingleForm).filter((name) => name !== LOGBOOK)) {
    const part = await partOrNotice(asAnnex, form, formOf(form).title, annexes.length + 1);
    if (part) annexes.push(annexOf(formOf(form).title, part));
    if (part && part.slices.length > 1) compactIfLarge();
  }
  for (const file of annexedFiles(sheet.state)) {
    const part = await attachedPart(sheet, file, annexes.length + 1);
    if (typeof part === 'string') annexes.push({ title: `${file.name} (${part})`, extent: '–' });
    else annexes.push(annexOf(file.name, part));
  }
  return {
    head: headOf(sheet),
    signedPages: finalReport(sheet, annexes, heads),
    map: await partOrNotice(sheet, 'lagekarte', 'Abschlussbericht: Skizze'),
    logbook: await bodyOrNotice(asAnnex, LOGBOOK),
    laterAnnexes: annexes.slice(1),
  };
}

export async function finishReport({
  head,
  signedPages,
  map,
  logbook,
  laterAnnexes,
}: BegunReport): Promise<Part[]> {
  const { title } = formOf(LOGBOOK);
  const first = annexOf(title, await layOutOrNotice(head, LOGBOOK, title, logbook, 1));
  const annexes = [first, ...laterAnnexes];
  return [
    await renderPart(head, formOf('abschlussbericht').title, withAnnexes(signedPages, annexes)),
    ...(map ? [map] : []),
    ...annexes.flatMap(({ part }) => part ?? []),
  ];
}
