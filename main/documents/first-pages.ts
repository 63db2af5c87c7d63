import { formOf, type FormName } from '../../shared/office/documents/forms';
import { table, type Row } from './blocks';
import { dangers, essentials, type Essential } from './forms/essentials';
import { renderPart, type Body, type Part, type Sheet } from './part';

const MOST_PAGES = 4;

/** Tried in turn: a font size, and the most rows of a table and of a secondary one. */
const STEPS = [
  [8, 150, 80],
  [7, 150, 80],
  [7, 150, 12],
  [7, 60, 8],
  [7, 25, 4],
  [7, 10, 2],
  [7, 3, 1],
] as const;

export interface FirstPages {
  readonly part: Part;
  /** The forms whose rows did not all find room. */
  readonly cut: ReadonlySet<FormName>;
}

/** What the crew needs to go on, on at most four pages. A table that is cut says so. */
export async function firstPages(sheet: Sheet): Promise<FirstPages> {
  async function attempt([
    fontSize,
    most,
    mostSecondary,
  ]: (typeof STEPS)[number]): Promise<FirstPages> {
    const cut = new Set<FormName>();
    const shownRows = ({ rows, secondary, whole }: Essential): readonly Row[] => {
      const limit = secondary ? mostSecondary : most;
      if (rows.length <= limit) return rows;
      cut.add(whole);
      return [...rows.slice(0, limit), { band: `Gekürzt. Weiter hinten: ${formOf(whole).title}` }];
    };
    // Made anew each time, as pdfmake writes into the cells that it is given.
    const tables = essentials(sheet.state).map((essential) => {
      const { title, columns, totals = [], foot } = essential;
      const headless = columns.every((column) => column.title === '') || undefined;
      return table(columns, [...shownRows(essential), ...totals], { title, foot, headless });
    });
    const content = [...dangers(sheet.state), ...tables];
    const body: Body = { orientation: 'portrait', fontSize, content };
    return { part: await renderPart(sheet, formOf('zwischenstand').title, body), cut };
  }
  const [first, ...tighter] = STEPS;
  let pages = await attempt(first);
  for (const step of tighter) if (pages.part.pageCount > MOST_PAGES) pages = await attempt(step);
  return pages;
}
