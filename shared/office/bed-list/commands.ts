import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import { defineCommand } from '../../record/define-command';
import { addHospital, restateHospital } from '../../scene/hospitals/commands';
import { hospitalKey } from '../../scene/hospitals/hospital';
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
    return {
      events: rows.flatMap(({ data, known }) =>
        known
          ? restateHospital.decide(state, { ...data, hospitalId: known.hospital.id }, context)
              .events
          : addHospital.decide(state, data, context).events,
      ),
    };
  },
});
