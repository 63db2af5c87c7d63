import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import type { IncidentState } from '../../../shared/engine/state';
import { decisionsAndOrders } from '../../../shared/office/closing/decisions';
import { deviations } from '../../../shared/office/closing/deviations';
import { describeNumbers } from '../../../shared/office/documents/line-numbers';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { describeProgress } from '../../../shared/scene/logbook/annotations';
import { KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { table, text } from '../blocks';

export function decisionsTable(state: IncidentState): Content {
  return table(
    [
      { title: 'Zeit', width: 30 },
      { title: 'Eintrag', width: 32 },
      { title: 'Art', width: 60 },
      { title: 'Von, an', width: 90 },
      { title: 'Inhalt' },
    ],
    decisionsAndOrders(state).map((line) => {
      const remark = joined([describeProgress(state, line), line.afterClosing && 'Nachtrag']);
      return [
        incidentTime(state, line.at),
        line.number,
        KIND_LABELS[line.kind],
        joined([line.from, line.to && `an ${line.to}`], ' '),
        joined([line.text, remark && `[${remark}]`], ' '),
      ];
    }),
    { title: 'Entscheidungen, Aufträge und Besonderheiten', empty: 'Keine vermerkt.' },
  );
}

export function deviationsTable(state: IncidentState): Content {
  const rows = deviations(state).map(({ lines, what, rule, reason }) => {
    const times = [lines[0], lines.at(-1)].map((line) => line && incidentTime(state, line.at));
    return [
      joined([...new Set(times)], ' bis '),
      describeNumbers(lines),
      what,
      rule,
      reason || text('Keine Begründung vermerkt', { bold: true }),
    ];
  });
  return table(
    [
      { title: 'Zeit', width: 30 },
      { title: 'Eintrag', width: 62 },
      { title: 'Was geschah' },
      { title: 'Was dagegen sprach' },
      { title: 'Begründung' },
    ],
    rows,
    {
      title: 'Abweichungen von den Einsatzgrundsätzen',
      empty: 'Die Aufzeichnung zeigt keine.',
      foot: 'Bei einem Massenanfall darf die Einsatzleitung bewusst von den Regeln abweichen, und hält das fest. Aufgeführt ist, was das Programm an den Einträgen erkennen kann.',
    },
  );
}
