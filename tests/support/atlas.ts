import { strToU8, zipSync } from 'fflate';

const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');

/** An invented site, in the layout of the Bundes-Klinik-Atlas. */
export const site = (contact, emergency?) => `
  <Standort>
    <StandortKontaktDaten ${attributes(contact)}/>
    <StandortStrukturDaten AnzahlBetten="533"/>
    ${emergency ? `<StandortNotfallversorgung ${attributes(emergency)}/>` : ''}
    <Fachabteilungen><Fachabteilung Name="Chirurgie"/></Fachabteilungen>
  </Standort>`;

export const atlasXml = (sites) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Standorte>${sites.join('')}\n</Standorte>`;

export const atlasZip = (sites) =>
  Buffer.from(
    zipSync({
      'TVERZ_Export.xsd': strToU8('<schema/>'),
      '2026-01-01_TVERZ_Export.xml': strToU8(atlasXml(sites)),
    }),
  );
