import { randomUUID } from 'node:crypto';
import { Refusal } from '../../shared/base/refusal';
import { joined, sentences, shortened } from '../../shared/base/text/phrases';
import { stateOf } from '../../shared/engine/replay';
import type { Plan } from '../../shared/plans/plan';
import type { Command } from '../../shared/record/define-command';
import { inRecordOrder } from '../../shared/record/event';
import { openIncident } from '../../shared/scene/incident/commands';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { appender } from '../storage/append';
import { closeAsSingleFile, openDurable } from '../storage/database';
import { INCIDENT_FORMAT } from '../storage/incident-format';
import { IncidentWriter } from '../storage/incident-writer';
import { writeWhole } from '../storage/write-whole';
import type { Salvage } from './salvage';

interface RescueOptions {
  readonly from: 'backup' | 'readable';
  /** The plan to use if the opening event, which holds the real one, is lost. */
  readonly plan: () => Plan;
  readonly exercise: boolean;
}

/** Writes what was salvaged, with a line in the Einsatztagebuch that says what is missing. */
export async function writeRescued(
  path: string,
  { entries, heads, missing, unchecked }: Salvage,
  { from, plan, exercise }: RescueOptions,
): Promise<void> {
  if (entries.length === 0) throw new Refusal('Daraus lässt sich nichts retten.');
  const text = sentences([
    from === 'readable'
      ? 'Die Einsatzdatei war beschädigt. Übernommen ist, was noch lesbar war'
      : 'Die Einsatzdatei war beschädigt. Es geht mit der letzten Sicherung weiter',
    missing && `Es fehlen: ${missing}`,
    unchecked.length > 0 ? `Nicht prüfbar: ${shortened(joined(unchecked), 2000)}` : '',
    'Auch die letzten Einträge können fehlen. Bitte alle Zahlen neu abfragen',
  ]);

  await writeWhole(path, (temporary) => {
    const database = openDurable(temporary, INCIDENT_FORMAT);
    appender(database)(entries, heads);
    closeAsSingleFile(database);
    const events = entries.map(({ event }) => event).sort(inRecordOrder);
    const writer = IncidentWriter.over(temporary, { events, heads, state: stateOf(events) });
    const enter = (command: Command, at?: number): void =>
      void writer.submit(
        { id: randomUUID(), author: '', position: '', at, command },
        { now: Date.now(), passesOver: () => true },
      );
    try {
      if (writer.state.incidentId === '')
        enter(
          openIncident.with({ incidentId: randomUUID(), plan: plan(), exercise }),
          events[0]?.occurredAt,
        );
      enter(writeEntry.with({ kind: 'occurrence', channel: 'digital', text }));
    } finally {
      writer.close();
    }
  });
}
