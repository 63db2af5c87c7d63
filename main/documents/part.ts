import pdfmake from 'pdfmake';
import type { Content, ContentText, Style } from 'pdfmake/interfaces';
import { joined, shortened } from '../../shared/base/text/phrases';
import { formatDate, formatDateTime } from '../../shared/base/time/format-time';
import type { IncidentState } from '../../shared/engine/state';
import type { DocumentOptions } from '../../shared/office/documents/options';
import type { Letterhead } from '../../shared/office/master-data/letterhead';
import { incidentTitle } from '../../shared/scene/incident/incident';
import { FONT_SIZE, MARGIN, PAGE_WIDTH, text, type Orientation } from './blocks';
import { FONTS } from './fonts';
import { logoWidth } from './letterhead';
import { layOutInSlices, type LongTable } from './long-table';
import type { Mark } from './marks';
import { sliceOf, type Slice } from './slice';

pdfmake.setFonts(FONTS);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => false);

export interface Sheet extends DocumentOptions {
  readonly state: IncidentState;
  readonly now: number;
  /** With names, birth dates and addresses. */
  readonly personal: boolean;
  /** As part of the final report. */
  readonly annex?: true;
  /** To be filled in by hand. */
  readonly blank?: boolean;
  readonly letterhead: Letterhead;
  /** The folder of the map files. */
  readonly maps: string;
  readonly stateAsOf: (moment: number) => IncidentState;
  readonly file: (eventId: string) => Uint8Array | undefined;
}

/** One form: a document by itself, or an annex of the final report. */
export interface Body {
  /** It has nothing to show, and so is left out of the final report. */
  readonly empty?: boolean;
  /** It is handed out, and names no incident. */
  readonly forThePublic?: true;
  readonly orientation: Orientation;
  readonly content: Content[];
  readonly fontSize?: number;
  /** Tables that may be too long to lay out at once. They follow `content`, each on a new page. */
  readonly longTables?: readonly LongTable[];
  /** While it takes more than so many pages, the next of these stands in. The last is always taken. */
  readonly fitting?: { readonly pages: number; readonly otherwise: readonly (() => Body)[] };
}

/** A form that has been laid out. */
export interface Part {
  readonly title: string;
  readonly slices: readonly Slice[];
  readonly pageCount: number;
  readonly marks: readonly Mark[];
  readonly annexNumber?: number;
  /** It holds pages of someone else's PDF. */
  readonly foreign?: boolean;
}

/** The head has a fixed height. */
function oneLine(content: string, style: Style): ContentText {
  const line = { ...text(content, style), maxHeight: 12 };
  return line;
}

const TO_FILL_IN = `Einsatz: ${'_'.repeat(34)}   Datum: ${'_'.repeat(12)}   Blatt: ____`;

/** What the head of each page says. */
export interface Head extends Pick<Sheet, 'now' | 'blank' | 'letterhead'> {
  readonly state: Pick<IncidentState, 'details' | 'openedAt' | 'zone' | 'exercise'>;
}

export function headOf({ state, now, blank, letterhead }: Sheet): Head {
  const { details, openedAt, zone, exercise } = state;
  return { state: { details, openedAt, zone, exercise }, now, blank, letterhead };
}

/** The logo is left to `bind`, which embeds it once for all parts. */
function pageHead({ state, now, blank, letterhead }: Head, title: string, part: Body): Content {
  const { dispatchNumber } = state.details;
  const width = PAGE_WIDTH[part.orientation];
  const exercise: ContentText = { text: ' ÜBUNG ', color: 'white', background: 'black' };
  const incident = joined(
    [
      formatDate(state.openedAt, state.zone),
      shortened(incidentTitle(state), 60),
      dispatchNumber && `Leitstellen-Nr. ${shortened(dispatchNumber, 20)}`,
    ],
    ' · ',
  );
  const dated = !blank && !part.forThePublic;
  const line = (left: Content, right: Content): Content => ({
    columns: [
      { width: '*', stack: [left] },
      { width: 'auto', stack: [right] },
    ],
    columnGap: 8,
    marginRight: letterhead.logo ? logoWidth(letterhead) + 8 : 0,
  });
  return {
    margin: [MARGIN, 14, MARGIN, 0],
    stack: [
      oneLine(letterhead.name || ' ', { fontSize: 8, bold: true }),
      line(
        {
          text: [text(`${title}  `), state.exercise ? exercise : ''],
          bold: true,
          fontSize: title.length > 34 ? 10.5 : 14,
          marginTop: title.length > 34 ? 4 : 0,
        },
        text(dated ? `Stand ${formatDateTime(now, state.zone)}` : '', { marginTop: 5 }),
      ),
      line(
        oneLine(part.forThePublic ? ' ' : blank ? TO_FILL_IN : incident, {
          marginTop: blank ? 5 : 0,
          marginBottom: 3,
        }),
        '',
      ),
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 1 }] },
    ],
  };
}

async function layOut(sheet: Head, title: string, body: Body, content: Content[]): Promise<Slice> {
  const pdf = pdfmake.createPdf({
    pageSize: 'A4',
    pageOrientation: body.orientation,
    pageMargins: [MARGIN, 74, MARGIN, 48],
    defaultStyle: { font: 'Roboto', fontSize: body.fontSize ?? FONT_SIZE },
    header: () => pageHead(sheet, title, body),
    content,
  });
  return sliceOf(await pdf.getBuffer());
}

async function layOutToFit(sheet: Head, title: string, body: Body): Promise<Slice> {
  let slice = await layOut(sheet, title, body, body.content);
  const { pages = Infinity, otherwise = [] } = body.fitting ?? {};
  for (const standIn of otherwise) {
    if (slice.pageCount <= pages) break;
    const next = standIn();
    slice = await layOut(sheet, title, next, next.content);
  }
  return slice;
}

/** Its pages are not numbered yet: `bind` does that. */
export async function renderPart(
  sheet: Head,
  name: string,
  body: Body,
  annexNumber?: number,
): Promise<Part> {
  const title = joined(
    [annexNumber !== undefined && `Anlage ${annexNumber}`, shortened(name, 36)],
    ': ',
  );
  const { content, longTables = [] } = body;
  const slices: Slice[] = [];
  if (content.length > 0 || longTables.length === 0)
    slices.push(await layOutToFit(sheet, title, body));
  for (const longTable of longTables)
    slices.push(...(await layOutInSlices(longTable, (rows) => layOut(sheet, title, body, [rows]))));
  let pageCount = 0;
  const marks = slices.flatMap((slice) => {
    const start = pageCount;
    pageCount += slice.pageCount;
    return slice.marks.map((mark) => ({ ...mark, page: start + mark.page }));
  });
  return { title, slices, pageCount, marks, annexNumber };
}
