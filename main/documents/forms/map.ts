import type { Content } from 'pdfmake/interfaces';
import { utmref } from '../../../shared/base/place/format-place';
import { joined, sentences } from '../../../shared/base/text/phrases';
import { spotOf, UNCHECKED } from '../../../shared/coordination/map/coordinates';
import { cornersOf, type Point } from '../../../shared/coordination/map/geometry';
import {
  CAPTION_LENGTH,
  captionOf,
  TONE_LOOKS,
  TONES,
} from '../../../shared/coordination/map/item';
import {
  baseOf,
  hasSketch,
  imageBox,
  placedItems,
  signOf,
  windOf,
} from '../../../shared/coordination/map/map';
import { covers } from '../../../shared/coordination/map/map-files';
import { drawingOf, symbolNamed } from '../../../shared/coordination/map/symbols';
import { describeWind } from '../../../shared/coordination/map/wind';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { kindLabel } from '../../../shared/scene/sections/section';
import { MapLibrary } from '../../maps/map-library';
import { dataUrlOf, element, svgDocument } from '../../maps/svg';
import { note, text } from '../blocks';
import { printableSvg } from '../fonts';
import type { Body, Sheet } from '../part';
import { isPrintable } from '../png-data';
import {
  frameOf,
  grid,
  mapUnder,
  SKETCH,
  sketchSvg,
  strokeOf,
  symbolAt,
  type Frame,
} from '../sketch';
import { utmGridOver } from '../sketch-grid';

const PER_ROW = 6;
const LETTERS_PER_LINE = 180;

function legend(state: IncidentState): Content[] {
  const items = placedItems(state).map(({ item }) => item);
  const entries = new Map<string, string>();
  for (const item of items) {
    const sign = signOf(state, item);
    const section = item.kind === 'section' ? state.sections.get(item.sectionId) : undefined;
    const ofSection =
      section && (section.kind === 'schadengebiet' ? section.name : kindLabel(section));
    const label = item.kind === 'symbol' ? symbolNamed(item.symbol).label : ofSection;
    if (sign && label) entries.set(label, symbolAt(drawingOf(sign), { x: 12, y: 6 }, 12, ''));
  }
  for (const tone of TONES.filter((candidate) =>
    items.some((item) => 'tone' in item && item.tone === candidate),
  ))
    entries.set(
      `Linie: ${TONE_LOOKS[tone].label}`,
      element('path', { d: 'M0 6H24', ...strokeOf(tone) }),
    );
  const cells = [...entries].map(([label, picture]) => [
    { svg: svgDocument(24, 12, picture), width: 27 },
    { ...text(label, { fontSize: 7.5, marginTop: 1.5 }), width: SKETCH.width / PER_ROW - 27 },
  ]);
  return Array.from({ length: Math.ceil(cells.length / PER_ROW) }, (_, row) => ({
    columns: cells
      .slice(row * PER_ROW, (row + 1) * PER_ROW)
      .flat()
      .map(({ width, ...cell }) => ({ width, stack: [cell] })),
    marginTop: 2,
  }));
}

interface Ground {
  readonly under: string;
  readonly remark: string;
  readonly image?: Point & { readonly url: string; readonly width: number };
}

async function groundOf({ state, maps, file }: Sheet, frame: Frame): Promise<Ground> {
  const base = baseOf(state);
  const remark = 'Skizze, nicht maßstäblich';
  if (base.kind === 'grid') return { under: grid(), remark };
  if (base.kind === 'image') {
    const bytes = file(base.fileId);
    const { x, y } = frame.onPage(cornersOf(imageBox(base))[0]);
    const width = base.width * frame.scale;
    return bytes && isPrintable(bytes)
      ? { under: '', remark, image: { url: dataUrlOf(bytes), x, y, width } }
      : {
          under: grid(),
          remark: sentences([remark, 'Der Hintergrund fehlt oder lässt sich nicht drucken']),
        };
  }
  const library = new MapLibrary(maps);
  try {
    const under = await mapUnder(frame, base.origin, library);
    const sources = (await library.contents()).files.filter((candidate) =>
      covers(candidate, base.origin),
    );
    const utm = utmGridOver(frame, base.origin);
    const unchecked =
      placedItems(state).some((placed) => spotOf(state, placed)?.unchecked) &&
      `„${UNCHECKED}“: nicht auf dieser Karte gesetzt`;
    const credit = joined([...new Set(sources.map(({ attribution }) => attribution))]);
    const source = under
      ? credit && `Karte: ${credit}`
      : 'Auf diesem Rechner liegt dafür keine Kartendatei';
    return { under: under + utm.svg, remark: sentences([utm.remark, unchecked, source]) };
  } finally {
    await library.close();
  }
}

/** The Lagekarte, which is also the final report's sketch. */
export async function mapForm(sheet: Sheet): Promise<Body> {
  const { state } = sheet;
  const frame = frameOf(state);
  const { under, remark, image } = await groundOf(sheet, frame);
  const scene = incidentPlace(state);
  const wind = describeWind(windOf(state));
  const rows = legend(state);
  const cut = placedItems(state)
    .map(({ item }) => captionOf(state, item))
    .filter((caption) => caption.length > CAPTION_LENGTH);
  const remarks = sentences([
    scene && `Einsatzstelle ${baseOf(state).kind === 'map' ? '(Fadenkreuz) ' : ''}${utmref(scene)}`,
    remark,
    wind && `Wind ${wind}`,
    placedItems(state).length > 0 &&
      'Uhrzeit über einem Zeichen: eingezeichnet oder zuletzt geändert',
    cut.length > 0 && `Ungekürzt: ${joined(cut, '; ')}`,
  ]);
  // A long legend or note takes its room from the sketch, so that all stay on one page.
  const taken =
    14.5 * rows.length + 11 * Math.min(6, Math.floor(remarks.length / LETTERS_PER_LINE));
  const scale = Math.min(1, (SKETCH.height + 16 - taken) / SKETCH.height);
  return {
    orientation: 'landscape',
    empty: !hasSketch(state),
    content: [
      // Outside the SVG, where pdfmake turns a photo upright as a browser does.
      image
        ? {
            image: image.url,
            width: image.width * scale,
            relativePosition: { x: image.x * scale, y: image.y * scale },
          }
        : [],
      { svg: printableSvg(sketchSvg(state, frame, under)), width: SKETCH.width * scale },
      rows,
      note(remarks),
    ],
  };
}
