// What is drawn of the Protomaps, OpenMapTiles, Shortbread and basemap.de schemas, by a feature's
// layer and class. The German names are those of basemap.de.

/** The attributes that hold a feature's class, and those that hold its label, the best first. */
export const CLASS_KEYS = ['kind', 'pmap:kind', 'class', 'klasse'];
export const LABEL_KEYS = [
  ...['name:de', 'name', 'ref', 'nummer'],
  ...['housenumber', 'addr_housenumber', 'hausnummer'],
];

const ANY = /(?:)/;
const GREEN = '#e1e8dc';
const BUILT_UP = '#ebe9e5';

/** Layers, classes and their colour, from the bottom up. Pale, so that triage stands out. */
export const FILLS: readonly (readonly [RegExp, RegExp, string])[] = [
  [/^(Siedlungs|Verkehrs)flaeche$/, ANY, BUILT_UP],
  [
    /^(land|park|natural|sites)/,
    /forest|wood|grass|park|meadow|garden|scrub|cemetery|pitch/,
    GREEN,
  ],
  [/^Vegetationsflaeche$/, /holz|Wald|Gehölz|Gebüsch|Grünland|Gras|wiese|Heide|Moor|Sumpf/, GREEN],
  [/^Siedlungsflaeche$/, /park\b|Grünanlage|garten\b|friedhof|Sport|Golf|Camping|Zoo/i, GREEN],
  [/^(land|sites)/, /residential|industrial|commercial|retail|school|hospital|parking/, BUILT_UP],
  [/^Verkehrsflaeche$/, /^(Park|Fest|Rast)?platz$|Fußgängerzone|Startbahn|Vorfeld/i, 'white'],
  [/^(water|ocean|Gewaesserflaeche$)/, ANY, '#cfdde6'],
  [/^(building|Gebaeudeflaeche$)/, ANY, '#cfcac3'],
];

export const WATERWAYS = /^(water|Gewaesserlinie$)/;
export const WAYS = /^(roads|transportation|streets|transit|Verkehrslinie)$/;
export const RAIL =
  /rail|tram|transit|subway|Gleis|(Güter|Personen)verkehr|(Eisen|Museums|Stadt|Straßen|Zahnrad|Standseil|Magnetschwebe)bahn|[SU]-Bahn|Bahn im/;

/** In pixels at zoom 16. A ferry or a cable car must not look like a road that an RTW can take. */
export const ROAD_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/motorway|highway|trunk|Bundesautobahn/, 9],
  [/major|primary|secondary|medium|tertiary|(Bundes|Landes|Kreis)straße/, 7],
  [/wirtschaftsweg/i, 2.4],
  [/path|foot|cycle|steps|track|ferry/, 1.2],
  [/weg\b|Steig|Skater|fähr|Linienverkehr|seilbahn|schwebebahn|lift/i, 1.2],
];
export const USUAL_ROAD_WIDTH = 4.5;

export const NAMED =
  /place|road|street|transportation_name|housenumber|address|poi|building|^(Name_Punkt|Verkehrs(linie|punkt)|Gebaeudepunkt|Hauskoordinate)$/;

export const isPlaceName = (layer: string, kind: string): boolean =>
  layer.includes('place') || (layer === 'Name_Punkt' && /\bOrt\b/.test(kind));
