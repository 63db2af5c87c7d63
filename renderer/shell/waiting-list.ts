import { z } from 'zod';
import { positionLabel } from '../../shared/base/positions';
import { joined } from '../../shared/base/text/phrases';
import { formatDateTime, formatTactical } from '../../shared/base/time/format-time';
import { describeRejection } from '../../shared/engine/decide';
import type { IncidentState } from '../../shared/engine/state';
import { identitySchema } from '../../shared/record/identity';
import { incidentTitle } from '../../shared/scene/incident/incident';
import { describeIdentity } from '../../shared/scene/personal-data/identity';
import { saveFile } from './api';
import { incidentNow } from './clock';
import type { OutboxItem } from './outbox-store';
import './print.css';
import './waiting-list.css';

/** Input fields that the line's text does not contain, and that are printed beside it. */
const extrasSchema = z
  .object({
    from: z.string().catch(''),
    to: z.string().catch(''),
    identity: identitySchema.optional().catch(undefined),
    details: z.object({ injuries: z.string() }).optional().catch(undefined),
  })
  .catch({ from: '', to: '' });

function describeItem({ submission, summary, rejection }: OutboxItem): string {
  const { author, position, reason, command } = submission;
  const { from, to, identity, details } = extrasSchema.parse(command.input);
  const notes = [
    joined([from && `von ${from}`, to && `an ${to}`], ' '),
    identity && describeIdentity(identity),
    details?.injuries,
    reason && `Grund: ${reason}`,
    rejection && `Zurückgewiesen: ${describeRejection(rejection)}`,
    `erfasst: ${joined([author, positionLabel(position)])}`,
  ];
  return `${summary}\n${joined(notes, ' · ')}`;
}

/** Made by the page alone, since the station may be the thing that has failed. */
function paragraphsOf(state: IncidentState, items: readonly OutboxItem[]): string[] {
  return [
    joined([state.exercise && 'ÜBUNG', 'Nicht gespeicherte Eingaben', incidentTitle(state)], ' – '),
    `Stand ${formatDateTime(incidentNow(), state.zone)}. Was davon später im Einsatztagebuch fehlt, bitte mit seiner Uhrzeit nachtragen.`,
    ...items.map((item, index) => `${index + 1}) ${describeItem(item)}`),
  ];
}

export function printWaiting(state: IncidentState, items: readonly OutboxItem[]): void {
  const sheet = Object.assign(document.createElement('div'), {
    id: 'print-pages',
    className: 'waiting-list',
  });
  for (const textContent of paragraphsOf(state, items))
    sheet.append(Object.assign(document.createElement('p'), { textContent }));
  document.getElementById(sheet.id)?.remove();
  document.body.append(sheet);
  window.print();
}

/** Saves the waiting entries as text, followed by the raw submissions so that no field is lost. */
export function saveWaiting(state: IncidentState, items: readonly OutboxItem[]): void {
  const raw = items.map(({ submission }) => JSON.stringify(submission));
  const text = [...paragraphsOf(state, items), 'Vollständige Daten:', raw.join('\n')].join('\n\n');
  saveFile(
    new Blob([`\ufeff${text}\n`], { type: 'text/plain' }),
    `ELW nicht gespeichert ${formatTactical(incidentNow(), state.zone)}.txt`,
  );
}
