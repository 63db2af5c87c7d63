import JsBarcode from 'jsbarcode';
import type { Content } from 'pdfmake/interfaces';
import { z } from 'zod';
import { joined } from '../../../shared/base/text/phrases';
import { CATEGORIES, COUNT_LABELS } from '../../../shared/base/triage/categories';
import { asScanned, numberedCards } from '../../../shared/scene/patients/card';
import { table, text, type Cell } from '../blocks';
import type { Body, Sheet } from '../part';

const WIDTH = 236;
const encodedSchema = z.object({ encodings: z.tuple([z.object({ data: z.string() })]) });

/** Code 128, with the white margin that a scanner needs at each end. */
function barcode(card: string, height: number): Content {
  const target = {};
  JsBarcode(target, asScanned(card), { format: 'CODE128' });
  const [{ data }] = encodedSchema.parse(target).encodings;
  const module = Math.min(1.2, WIDTH / (data.length + 20));
  const left = (WIDTH - data.length * module) / 2;
  const bars = [...data.matchAll(/1+/g)].map(({ index, 0: run }) => ({
    x: left + index * module,
    w: run.length * module,
  }));
  return { canvas: bars.map((bar) => ({ type: 'rect', ...bar, y: 0, h: height, color: 'black' })) };
}

function writingLine(label: string): Content {
  return [
    text(label, { fontSize: 7, marginTop: 19 }),
    { canvas: [{ type: 'line', x1: 0, y1: 0, x2: WIDTH, y2: 0, lineWidth: 0.4 }] },
  ];
}

function cardOf(card: string | undefined, exercise: boolean): Cell {
  if (card === undefined) return '';
  const number = joined([exercise && 'ÜBUNG', card], ' ');
  const headings = ['Zeit', ...CATEGORIES.map((category) => COUNT_LABELS[category]), 'Arzt'];
  const tickRow = headings.map(() => text(' ', { marginBottom: 3 }));
  return {
    margin: [6, 4, 6, 4],
    stack: [
      text(number, {
        bold: true,
        fontSize: number.length > 14 ? 15 : 24,
        alignment: 'center',
        marginBottom: 2,
      }),
      barcode(card, 30),
      {
        table: {
          widths: [30, 22, 22, 22, 22, 32, 24, 22],
          body: [
            headings.map((heading) =>
              text(heading, { fontSize: 6, bold: true, alignment: 'center' }),
            ),
            tickRow,
            [...tickRow.map((cell) => ({ ...cell }))],
            [...tickRow.map((cell) => ({ ...cell }))],
          ],
        },
        layout: {
          hLineWidth: () => 0.4,
          vLineWidth: () => 0.4,
          paddingLeft: () => 2,
          paddingRight: () => 2,
        },
        marginTop: 8,
      },
      text('☐ Transportpriorität    ☐ kontaminiert    ☐ m   ☐ w   ☐ d', {
        fontSize: 8,
        marginTop: 5,
      }),
      ...['Name, geboren oder Alter', 'Verletzungen', 'Maßnahmen'].map(writingLine),
      {
        canvas: [
          { type: 'line', x1: 0, y1: 14, x2: WIDTH, y2: 14, lineWidth: 0.6, dash: { length: 3 } },
        ],
      },
      text(`${number} · bleibt bei der Abfahrt hier`, {
        bold: true,
        fontSize: 8,
        alignment: 'center',
        margin: [0, 4, 0, 2],
      }),
      barcode(card, 18),
      ...['Abfahrt, Kategorie, Rettungsmittel', 'Ziel'].map(writingLine),
    ],
  };
}

/** Four to a page, to be cut apart. */
export function patientCards({ state, first = '1', count = 20 }: Sheet): Body {
  const cards = numberedCards(first, count);
  const rows = Array.from({ length: Math.ceil(count / 2) }, (_, row) =>
    [cards[2 * row], cards[2 * row + 1]].map((card) => cardOf(card, state.exercise)),
  );
  return {
    orientation: 'portrait',
    content: [table([{ title: '' }, { title: '' }], rows, { headless: true, keepRowsWhole: true })],
  };
}
