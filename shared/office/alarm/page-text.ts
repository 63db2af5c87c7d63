/** A run of text on a PDF's page, in points from its top left corner. */
export interface Run {
  readonly text: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const WIDEST_LINE = 400;

/** In points. That of the densest words, so that a long cell cannot push the next out of its column. */
function characterWidth(runs: readonly Run[]): number {
  const widths = runs
    .filter(({ text }) => text.length >= 12)
    .map(({ text, width }) => width / text.length);
  return Math.max(
    3,
    widths.reduce((least, width) => Math.min(least, width), 6),
  );
}

function lineOf(runs: readonly Run[], margin: number, character: number): string {
  let line = '';
  let end = -Infinity;
  for (const { text, left, width, height } of runs.toSorted((a, b) => a.left - b.left)) {
    const gap = left - end;
    const column = Math.min(WIDEST_LINE, Math.round((left - margin) / character));
    if (line === '') line = ' '.repeat(column);
    else if (gap > 0.9 * height) line = `${line}  `.padEnd(column);
    else if (gap > 0.15 * height) line += ' ';
    line += text;
    end = left + width;
  }
  return line;
}

/** The page as text that keeps its columns and paragraphs, whatever order the PDF stores it in. */
export function pageText(runs: readonly Run[]): string {
  const filled = runs.filter(({ text }) => text.trim() !== '').sort((a, b) => a.top - b.top);
  const margin = filled.reduce((least, { left }) => Math.min(least, left), Infinity);
  const character = characterWidth(filled);
  const rows: { top: number; height: number; runs: Run[] }[] = [];
  for (const run of filled) {
    const row = rows.at(-1);
    if (row && run.top - row.top < run.height / 2) row.runs.push(run);
    else rows.push({ top: run.top, height: run.height, runs: [run] });
  }
  return rows
    .map((row, index) => {
      const above = rows[index - 1];
      const beginsParagraph = above && row.top - above.top > 2.2 * row.height;
      return (beginsParagraph ? '\n' : '') + lineOf(row.runs, margin, character);
    })
    .join('\n');
}
