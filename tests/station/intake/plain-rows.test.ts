import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_ROWS } from '../../../main/intake/workbooks/plain-rows';
import { walkXml } from '../../../main/intake/workbooks/walk-xml';

const cell = fc.constantFrom(
  '<c r="A1"><v>3</v></c>',
  '<c r="B2" s="4" t="s"><v>12</v></c>',
  '<c r="C2" t="n"><v>-1.5E+3</v></c>',
  '<c r="D3" s="1"/>',
  '<c r="E3" t="e"><v>#REF!</v></c>',
  '<c r="F3" t="str"><f>A1</f><v>a &amp; b</v></c>',
  '<c t="s" r="G3"><v>1</v></c>',
);
const row = fc
  .tuple(
    fc.constantFrom('', ' r="7"', ' r="8" spans="1:7" hidden="1" x14ac:dyDescent="0.25"'),
    fc.array(cell, { maxLength: 2 }),
  )
  .map(([attributes, cells]) => `<row${attributes}>${cells.join('')}</row>`);
const other = fc.constantFrom(
  '\n',
  '<row r="9"/>',
  '<!-- </row><row><c r="A1"><v>9</v></c></row> -->',
);
const rows = fc.array(fc.oneof({ weight: 20, arbitrary: row }, other), { minLength: 5 });

function told(part, shortcut?) {
  const calls = [];
  const walker = {
    open: (name, attributes) => calls.push([name, { ...attributes }]),
    close: (name) => calls.push(`/${name}`),
    text: (text) => calls.push(text),
  };
  walkXml(part, walker, shortcut);
  return calls;
}

test('the quick way through plain rows tells what the parser does, wherever the chunks end', () => {
  let taken = 0;
  const counting = {
    ...PLAIN_ROWS,
    read(xml, start, walker) {
      const end = PLAIN_ROWS.read(xml, start, walker);
      taken += Number(end > start);
      return end;
    },
  };
  fc.assert(
    fc.property(rows, fc.nat(), (all, cut) => {
      const xml = Buffer.from(`<?xml version="1.0"?><sheetData>${all.join('')}</sheetData>`);
      const part = [xml.subarray(0, cut % xml.length), xml.subarray(cut % xml.length)];
      expect(told(part, counting)).toEqual(told(part));
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(taken).toBeGreaterThan(500);
});
