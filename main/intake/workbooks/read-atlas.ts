import { MAX_NAME } from '../../../shared/base/fields';
import { joined, shortened } from '../../../shared/base/text/phrases';
import type { Grid } from '../../../shared/office/lists/grid';
import { hospitalKey } from '../../../shared/scene/hospitals/hospital';
import { SPECIAL_CARE } from '../../../shared/scene/hospitals/nearest';
import type { Part } from './archive';
import { isSet, walkXml, type Attributes } from './walk-xml';

interface Site {
  contact: Attributes;
  emergency: Attributes;
}

const levelOf = ({ emergency: { Stufe = '' } }: Site): string =>
  /^[123]$/.test(Stufe.trim()) ? Stufe : '';

/** `Kinder` is a level of emergency care for children, and does not mean children only. */
function notesOf(site: Site): string {
  const { Schwerverletztenversorgung, Kinder } = site.emergency;
  return joined([
    !levelOf(site) && 'keine Notfallstufe',
    isSet(Schwerverletztenversorgung) && SPECIAL_CARE.trauma,
    (Number(Kinder) > 0 || isSet(Kinder)) && SPECIAL_CARE.children,
  ]);
}

const COLUMNS: Readonly<Record<string, (site: Site) => string | undefined>> = {
  Ort: ({ contact }) => contact.Ort,
  Land: ({ contact }) => contact.Land,
  Straße: ({ contact }) => contact.Strasse,
  PLZ: ({ contact }) => contact.PLZ,
  Telefon: ({ contact }) => contact.Telefon,
  Breitengrad: ({ contact }) => contact.Breitengrad,
  Längengrad: ({ contact }) => contact.Laengengrad,
  Notfallstufe: levelOf,
  Notiz: notesOf,
};

function sitesIn(part: Part): Site[] {
  const sites: Site[] = [];
  walkXml(part, {
    open(name, attributes) {
      if (name === 'Standort') sites.push({ contact: {}, emergency: {} });
      const site = sites.at(-1);
      if (site && name === 'StandortKontaktDaten') site.contact = attributes;
      if (site && name === 'StandortNotfallversorgung') site.emergency = attributes;
    },
  });
  return sites;
}

/** Sites of one hospital in one town share a name, and are told apart by street, or else by number. */
function namesOf(sites: readonly Site[]): string[] {
  const plain = sites.map(({ contact }) => contact.Name?.trim() ?? '');
  let names = plain.map((name) => shortened(name, MAX_NAME));
  for (const attribute of ['Strasse', 'STOID']) {
    const keys = names.map((name, at) => hospitalKey({ name, city: sites[at]?.contact.Ort ?? '' }));
    const namesakes = Map.groupBy(keys, (key) => key);
    names = names.map((name, at) => {
      const addition = shortened(sites[at]?.contact[attribute] ?? '', 40);
      const isShared = name && addition && namesakes.get(keys[at] ?? '')?.length !== 1;
      if (!isShared) return name;
      return `${shortened(plain[at] ?? '', MAX_NAME - addition.length - 2)}, ${addition}`;
    });
  }
  return names;
}

/** The export of the Bundes-Klinik-Atlas as a table: the headings, then a line for each site. */
export function readAtlas(part: Part): Grid {
  const sites = sitesIn(part);
  const names = namesOf(sites);
  const rows = sites.map((site, at) => ({
    line: at + 2,
    cells: [names[at] ?? '', ...Object.values(COLUMNS).map((read) => read(site) ?? '')],
  }));
  return {
    name: 'Bundes-Klinik-Atlas',
    rows: [{ line: 1, cells: ['Krankenhaus', ...Object.keys(COLUMNS)] }, ...rows],
    remarks: [
      'Der Bundes-Klinik-Atlas nennt keine MANV-Kapazität. Seine Bettenzahl wird nicht übernommen.',
    ],
    onlyIfNew: ['notes', 'phone'],
  };
}
