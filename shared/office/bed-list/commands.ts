import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import { defineCommand } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { addHospital, restateHospital } from '../../scene/hospitals/commands';
import { hospitalKey } from '../../scene/hospitals/hospital';
import { leavingUnsaid } from '../../scene/hospitals/unconfirmed';
import { bedListSchema, matchBedList, meaningMatters } from './bed-list';

/** The Leitstelle's list in one step. Hospitals that it does not name stay as they are. */
export const takeBedList = defineCommand({
  type: 'take-bed-list',
  input: bedListSchema,
  givenBy: ['command', 'transport'],
  decide(state, list, context) {
    const rows = matchBedList(state, list);
    if (list.meaning === undefined && meaningMatters(rows))
      throw new Refusal('Nennt die Liste die Plätze insgesamt, oder die noch freien?', 'meaning');
    const twice = [...Map.groupBy(rows, ({ data }) => hospitalKey(data)).values()].find(
      (namesakes) => namesakes.length > 1,
    );
    const unclear = twice?.[0] ?? rows.find(({ ambiguous }) => ambiguous);
    if (unclear)
      throw new Refusal(`${quoted(unclear.data.name)} ist nicht eindeutig. Bitte den Ort angeben.`);
    const events: NewEvent[] = [];
    for (const { data, known, site, unsaid } of rows) {
      const before = events.length;
      const shifted = { ...context, eventId: (index: number) => context.eventId(before + index) };
      const restated = { ...data, hospitalId: known?.hospital.id, adds: leavingUnsaid(unsaid) };
      const decision = known
        ? restateHospital.decide(state, restated, shifted)
        : addHospital.decide(state, { ...data, site }, shifted);
      events.push(...decision.events);
    }
    return { events };
  },
});
