import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** Each page's size and text, with all white space folded to single spaces. */
export async function pdfPages(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const [, , width, height] = page.view;
    pages.push({
      width: Math.round(width),
      height: Math.round(height),
      text: items
        .map(({ str, hasEOL }) => str + (hasEOL ? ' ' : ''))
        .join('')
        .replace(/\s+/g, ' '),
      rightEdge: Math.max(...items.map((item) => item.transform[4] + item.width)),
    });
  }
  await task.destroy();
  return pages;
}

export const pdfText = async (bytes) => (await pdfPages(bytes)).map(({ text }) => text).join(' ');

/** What a viewer shows of a PDF beside its pages. Pages count from 1. */
export async function pdfNavigation(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const pdf = await task.promise;
  const pageOf = async ([ref]) => (await pdf.getPageIndex(ref)) + 1;
  const read = (items) =>
    Promise.all(
      items.map(async ({ title, dest, items: below }) => ({
        title,
        page: await pageOf(dest),
        below: await read(below),
      })),
    );
  const links = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    for (const { dest } of await (await pdf.getPage(number)).getAnnotations())
      links.push(await pageOf(dest));
  }
  const { info, metadata } = await pdf.getMetadata();
  const found = {
    title: info.Title,
    language: info.Language,
    pdfA: metadata ? metadata.get('pdfaid:part') + metadata.get('pdfaid:conformance') : undefined,
    bookmarks: await read(await pdf.getOutline()),
    links: [...new Set(links)],
  };
  await task.destroy();
  return found;
}
