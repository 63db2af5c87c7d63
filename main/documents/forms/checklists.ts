import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import { isCbrn } from '../../../shared/coordination/cbrn/cbrn';
import {
  allChecklists,
  progressOf,
  type WorkList,
} from '../../../shared/coordination/checklists/checklists';
import { evidenceOf } from '../../../shared/coordination/checklists/evidence';
import { initialsOf } from '../../../shared/coordination/checklists/tick';
import { isLebe } from '../../../shared/coordination/lebe/lebe';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { note, table, type Row } from '../blocks';
import type { Body, Sheet } from '../part';

const COLUMNS = [
  { title: 'Maßnahme' },
  { title: 'Erledigt', width: 58 },
  { title: 'Handz.', width: 46 },
  { title: 'Vermerk', width: 120 },
];

function listTable(state: IncidentState, { title, items, section }: WorkList): Content {
  const rows = items.flatMap(({ heading, text, who, onOrder, tick, evidence }): Row[] => {
    const finding = evidenceOf(state, evidence, section);
    const actor = joined([who, onOrder && 'auf Weisung']);
    const row = [
      joined([text, actor && `[${actor}]`], ' '),
      tick
        ? joined([tick.outcome === 'skipped' && 'entfällt', incidentTime(state, tick.at)], ' ')
        : '',
      tick ? initialsOf(tick.author) : '',
      joined([tick?.note, finding && `Laut Einsatz: ${finding}`], '\n'),
    ];
    return heading ? [{ band: heading }, row] : [row];
  });
  return table(COLUMNS, rows, { title: `${title} · ${progressOf(items)}` });
}

const isBegun = ({ items }: WorkList): boolean => items.some(({ tick }) => tick);

/** Printed alone it has every checklist, to tick by hand; as an annex, only those that were used. */
export function checklistsForm({ state, annex }: Sheet): Body {
  const applies = ({ place }: WorkList): boolean =>
    (place !== 'lebe' || isLebe(state)) && (place !== 'cbrn' || isCbrn(state));
  const distinct = new Map(allChecklists(state).map((list) => [list.key, list]));
  const lists = [...distinct.values()].filter((list) => isBegun(list) || (!annex && applies(list)));
  return {
    orientation: 'portrait',
    empty: lists.length === 0,
    content:
      lists.length > 0
        ? lists.map((list) => listTable(state, list))
        : [note('Der Plan hat keine Checklisten.')],
  };
}
