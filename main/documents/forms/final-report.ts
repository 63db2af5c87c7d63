import type { Column, Content } from 'pdfmake/interfaces';
import { counted, joined } from '../../../shared/base/text/phrases';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { describeDeclaration, planOf } from '../../../shared/coordination/alerting/alerting';
import type { IncidentState } from '../../../shared/engine/state';
import { openItemsBesideDoubts } from '../../../shared/office/closing/open-items';
import { numberAt } from '../../../shared/record/event';
import { standing } from '../../../shared/record/facts';
import {
  closure,
  DETAIL_LABELS,
  incidentTime,
  TEXT_DETAILS,
} from '../../../shared/scene/incident/incident';
import { milestoneRows } from '../../../shared/scene/logbook/milestones';
import { formedSections } from '../../../shared/scene/sections/section';
import { transports } from '../../../shared/scene/transports/departure';
import type { LogHead } from '../../storage/chain';
import { fields, figureColumn, note, paragraphs, table, text, type Row } from '../blocks';
import { marked } from '../marks';
import type { Body, Sheet } from '../part';
import { totals } from './totals';

export interface Annex {
  readonly title: string;
  readonly extent: string;
}

export function incidentData(state: IncidentState, title: string): Content {
  const { details, zone } = state;
  const closed = closure(state);
  const levels = standing(state, state.levels);
  return fields(title, [
    ...TEXT_DETAILS.map((key) => [DETAIL_LABELS[key], details[key]] as const),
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
    { label: 'Erste erfasste Abfahrt', at: departures[0] },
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

/** Without remarks there is room to write some by hand. */
export function remarks(state: IncidentState): Content {
  const content = state.remarks
    ? text(state.remarks, { lineHeight: 1.2 })
    : text(' ', { marginBottom: 45 });
  return paragraphs('Einsatzverlauf und Bemerkungen', [content]);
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

/** Kept on one page, so that the signatures stand under the annexes and hashes that they vouch for. */
function attestation(
  state: IncidentState,
  annexes: readonly Annex[],
  heads: readonly LogHead[],
): Content {
  const rows = heads.map(({ log, seq, hash }): Row => {
    return [`${numberAt(log, 1)} bis ${numberAt(log, seq)}`, hash];
  });
  return {
    unbreakable: heads.length + annexes.length < 24,
    stack: [
      table(
        [{ title: 'Anlage', width: 40 }, { title: 'Inhalt' }, figureColumn('Umfang', 60)],
        annexes.map(({ title, extent }, index) => [
          index + 1,
          marked(text(title), 'annex', index + 1),
          extent,
        ]),
        { title: 'Anlagen' },
      ),
      table([{ title: 'Einträge', width: 90 }, { title: 'SHA-256 des letzten Eintrags' }], rows, {
        title: 'Prüfsummen der Aufzeichnung',
      }),
      note(
        'Jede Prüfsumme hängt von allen Einträgen davor ab. „elw verify“ nennt sie für die Einsatzdatei.',
      ),
      signatures(state),
    ],
  };
}

/** Form 13, Einsatzdokumentation OrgL/LNA. */
export function finalReport(
  { state }: Sheet,
  annexes: readonly Annex[],
  heads: readonly LogHead[],
): Body {
  return {
    orientation: 'portrait',
    content: [
      incidentData(state, 'Einsatzdokumentation OrgL / LNA'),
      ...totals(state),
      milestones(state),
      remarks(state),
      ...loose(state),
      attestation(state, annexes, heads),
    ],
  };
}
