import type { Column, Content } from 'pdfmake/interfaces';
import { counted, joined, sentences } from '../../../shared/base/text/phrases';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { describeDeclaration, planOf } from '../../../shared/coordination/alerting/alerting';
import type { IncidentState } from '../../../shared/engine/state';
import { draftNarrative, narrativeLine } from '../../../shared/office/closing/narrative';
import { openItemsBesideDoubts } from '../../../shared/office/closing/open-items';
import { numberAt } from '../../../shared/record/event';
import { standing } from '../../../shared/record/facts';
import {
  closure,
  describeLocation,
  DETAIL_LABELS,
  incidentTime,
  TEXT_DETAILS,
} from '../../../shared/scene/incident/incident';
import { milestoneRows } from '../../../shared/scene/logbook/milestones';
import { formedSections } from '../../../shared/scene/sections/section';
import { transports } from '../../../shared/scene/transports/departure';
import type { LogHead } from '../../storage/chain';
import { fields, figureColumn, note, paragraphs, table, text, type Cell } from '../blocks';
import { marked } from '../marks';
import type { Body, Sheet } from '../part';
import { courseChart } from './course-chart';
import { keyBlock } from './key';
import { decisionsTable, deviationsTable } from './leadership';
import { deathsBlock, destinations, totals } from './totals';

export interface Annex {
  readonly title: string;
  readonly extent: string;
}

export function incidentData(state: IncidentState, title: string): Content {
  const { details, zone } = state;
  const closed = closure(state);
  const levels = standing(state, state.levels);
  return fields(title, [
    ...TEXT_DETAILS.map(
      (key) =>
        [DETAIL_LABELS[key], key === 'location' ? describeLocation(state) : details[key]] as const,
    ),
    [
      'Stufe',
      joined(
        levels.map(
          (declaration) =>
            `${describeDeclaration(state, declaration).replace(/^Stufe /, '')} (${incidentTime(state, declaration.at)})`,
        ),
      ),
    ],
    ['Alarmzeit', details.alarmAt === null ? '' : formatDateTime(details.alarmAt, zone)],
    ['Plan', joined([state.plan.title, planOf(state, 'hazmat')?.title])],
    ['Eröffnet', formatDateTime(state.openedAt, zone)],
    ['Abgeschlossen', closed ? formatDateTime(closed.at, zone) : 'noch nicht (Zwischenstand)'],
  ]);
}

/** The milestones that were entered, together with those derived from the record. */
function milestones(state: IncidentState): Content {
  const departures = transports(state).map(({ departure }) => departure.at);
  const withPriority = transports(state)[0]?.departure.priority ? ' (ein Patient mit TP)' : '';
  const moments = [
    ...milestoneRows(state).map(({ label, reached }) => ({ label, at: reached?.at })),
    ...standing(state, state.levels).map((declared) => ({
      label: `${describeDeclaration(state, declared)} festgelegt`,
      at: declared.at,
    })),
    ...standing(state, state.maydays).map(({ at }) => ({ label: 'Mayday', at })),
    ...standing(state, state.evacs).map(({ at }) => ({ label: 'Evac', at })),
    ...formedSections(state).map(({ name, formedAt }) => ({
      label: `${name} gebildet`,
      at: formedAt,
    })),
    { label: `Erste erfasste Abfahrt${withPriority}`, at: departures[0] },
    { label: 'Letzte erfasste Abfahrt', at: departures.length > 1 ? departures.at(-1) : undefined },
  ].flatMap(({ label, at }) => (at === undefined ? [] : [{ label, at }]));
  const byMinute = Map.groupBy(
    moments.sort((a, b) => a.at - b.at),
    ({ at }) => incidentTime(state, at),
  );
  return table(
    [{ title: 'Zeit', width: 60 }, { title: 'Ereignis' }],
    [...byMinute].map(([time, events]) => [
      time,
      joined(
        events.map(({ label }) => label),
        '; ',
      ),
    ]),
    { title: 'Meilensteine', empty: 'Keine Meilensteine vermerkt.' },
  );
}

const COLOURS =
  'Die Farben geben die Dringlichkeit an, von ROT (Lebensgefahr) bis GRÜN (leicht verletzt). TP ist in ROT enthalten';
const REMARKS = 'Einsatzverlauf und Bemerkungen';

const running = (words: string): Cell[] =>
  words.split(/\n{2,}/).map((paragraph) => text(paragraph, { lineHeight: 1.15 }));

/** Without remarks there is room to write some by hand. */
export function remarks(state: IncidentState): Content {
  return paragraphs(
    REMARKS,
    state.remarks ? running(state.remarks) : [text(' ', { marginBottom: 30 })],
  );
}

/** The OrgL's text, or else the draft, which says that it is one. */
function narrative(state: IncidentState): Content {
  const saved = narrativeLine(state);
  return paragraphs(
    REMARKS,
    running(saved ? state.remarks : draftNarrative(state)),
    saved
      ? `${joined([`Geschrieben ${formatDateTime(saved.at, state.zone)}`, saved.author], ' von ')}.`
      : 'Vom Programm aus der Aufzeichnung entworfen und vom OrgL nicht bearbeitet.',
  );
}

function loose(state: IncidentState): Content[] {
  // Doubts are left out here, as they are printed beside the figures they concern.
  const items = openItemsBesideDoubts(state);
  const additions = state.lines.filter(({ afterClosing }) => afterClosing).length;
  const added = `${counted(additions, 'Nachtrag', 'Nachträge')} nach dem Abschluss, im Einsatztagebuch gekennzeichnet`;
  const all = additions > 0 ? [...items, added] : items;
  return all.length > 0 ? [paragraphs('Offene Punkte und Nachträge', all)] : [];
}

function signature(role: string, name: string): Column {
  return {
    width: 240,
    stack: [
      { canvas: [{ type: 'line', x1: 0, y1: 34, x2: 240, y2: 34, lineWidth: 0.7 }] },
      text(joined([`Datum, Unterschrift ${role}`, name && `(${name})`], ' '), {
        fontSize: 8,
        marginTop: 2,
      }),
    ],
  };
}

export function signatures({ details }: IncidentState): Content {
  return {
    columns: [signature('OrgL', details.orgl), signature('LNA', details.lna)],
    columnGap: 35,
    unbreakable: true,
  };
}

function annexList(annexes: readonly Annex[]): Content {
  return table(
    [{ title: 'Anlage', width: 40 }, { title: 'Inhalt' }, figureColumn('Umfang', 60)],
    annexes.map(({ title, extent }, index) => [
      index + 1,
      marked(text(title), 'annex', index + 1),
      extent,
    ]),
    { title: 'Anlagen' },
  );
}

function checksums(heads: readonly LogHead[]): Content {
  return table(
    [{ title: 'Einträge', width: 90 }, { title: 'SHA-256 des letzten Eintrags' }],
    heads.map(({ log, seq, hash }) => [`${numberAt(log, 1)} bis ${numberAt(log, seq)}`, hash]),
    {
      title: 'Prüfsummen der Aufzeichnung',
      foot: 'Jede Prüfsumme hängt von allen Einträgen davor ab. „elw verify“ nennt sie für die Einsatzdatei.',
    },
  );
}

/** The date in the page's head is that of printing, which may be years later. */
function scope(state: IncidentState): Content {
  const last = formatDateTime(state.lines.at(-1)?.at ?? state.openedAt, state.zone);
  return note(
    sentences([
      state.exercise && 'Dies war eine Übung, kein wirklicher Einsatz',
      `Die Aufzeichnung des Einsatzleitwagens reicht bis ${last}`,
      !closure(state) &&
        'Der Einsatz war da nicht abgeschlossen; was danach geschah, steht nicht in diesem Bericht',
      'Abkürzungen sind über den Unterschriften erklärt',
    ]),
  );
}

export interface SignedPages extends Body {
  /** Where the list of annexes stands in `content`. */
  readonly annexesAt: number;
}

/** Form 13, Einsatzdokumentation OrgL/LNA: the pages that are signed, written to be read alone. */
export function finalReport(
  { state }: Sheet,
  annexes: readonly Annex[],
  heads: readonly LogHead[],
): SignedPages {
  const list = annexList(annexes);
  const account = [
    incidentData(state, 'Einsatzdokumentation OrgL / LNA'),
    scope(state),
    narrative(state),
    ...totals(state, COLOURS),
    ...deathsBlock(state),
    ...courseChart(state),
    destinations(state),
    milestones(state),
    decisionsTable(state),
    deviationsTable(state),
    ...loose(state),
    list,
  ];
  // Together, so that the signatures stand on one page with the hashes that they vouch for.
  const hashes = checksums(heads);
  const end = [hashes, keyBlock(state, [account, hashes]), signatures(state)];
  const content = [...account, { stack: end, unbreakable: true }];
  return { orientation: 'portrait', content, annexesAt: content.indexOf(list) };
}

/** The same pages with the list of annexes anew, once their extents are all known. */
export function withAnnexes(report: SignedPages, annexes: readonly Annex[]): Body {
  return { ...report, content: report.content.with(report.annexesAt, annexList(annexes)) };
}
