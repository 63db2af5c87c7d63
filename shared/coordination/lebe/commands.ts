import { z } from 'zod';
import { id, name, optionalName, optionalText } from '../../base/fields';
import { isPosition, POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { EVERY_SEAT } from '../../base/roles';
import { sameName } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import { realChanges } from '../../record/changes';
import { always, defineCommand, warnIf } from '../../record/define-command';
import { standing } from '../../record/facts';
import {
  alarmEnded,
  evacAnswered,
  evacCalled,
  handoverPointSet,
  lebeChanged,
  maydayReceived,
  yellowZoneReleased,
} from './events';
import {
  EVAC_ANSWERS,
  evacRows,
  evacUnits,
  isTooNear,
  lebeFacts,
  lebeFactsSchema,
  openMaydays,
  runningEvacs,
  yellowRelease,
} from './lebe';

export const changeLebe = defineCommand({
  type: 'change-lebe',
  input: lebeFactsSchema.partial(),
  givenBy: ['command'],
  decide(state, input) {
    const changes = realChanges(lebeFactsSchema.partial(), lebeFacts(state), input);
    return {
      events: [lebeChanged.with(changes)],
      warnings: warnIf(
        isTooNear(changes.stagingKm ?? ''),
        'staging-too-near',
        'Der sichere Bereitstellungsraum soll mindestens 1,5 km entfernt liegen.',
      ),
    };
  },
});

export const releaseYellowZone = defineCommand({
  type: 'release-yellow-zone',
  input: z.strictObject({ police: name, own: name }),
  givenBy: ['command'],
  decide: (_state, by) => ({ events: [yellowZoneReleased.with({ by })] }),
});

export const closeYellowZone = defineCommand({
  type: 'close-yellow-zone',
  input: z.strictObject({}),
  givenBy: ['command'],
  decide(state) {
    if (!yellowRelease(state)) throw new Refusal('Der gelbe Bereich ist nicht freigegeben.');
    return { events: [yellowZoneReleased.with({ by: null })] };
  },
});

export const setHandoverPoint = defineCommand({
  type: 'set-handover-point',
  input: z.strictObject({ name }),
  givenBy: ['command'],
  decide(state, input) {
    if (standing(state, state.handoverPoints).some((point) => sameName(point.name, input.name))) {
      throw new Refusal(`${quoted(input.name)} gibt es schon.`, 'name');
    }
    return { events: [handoverPointSet.with(input)] };
  },
});

export const receiveMayday = defineCommand({
  type: 'receive-mayday',
  input: z.strictObject({ from: optionalName.default(''), text: optionalText.default('') }),
  givenBy: EVERY_SEAT,
  permits: always,
  decide: (_state, input) => ({ events: [maydayReceived.with(input)] }),
});

/** Nothing has to be filled in. It also closes the yellow zone, which needs a new release after. */
export const callEvac = defineCommand({
  type: 'call-evac',
  input: z.strictObject({ text: optionalText.default(''), spared: z.array(id).default([]) }),
  givenBy: POSITIONS,
  decide(state, { text, spared }) {
    const units = evacUnits(state).filter((unit) => !spared.includes(unit.id));
    const called = evacCalled.with({ text: text || 'Sofort zurückziehen.', units });
    const closed = yellowRelease(state) ? [yellowZoneReleased.with({ by: null })] : [];
    return { events: [called, ...closed] };
  },
});

export const answerEvac = defineCommand({
  type: 'answer-evac',
  input: z.strictObject({ evacId: id, unitId: id, answer: z.enum(EVAC_ANSWERS) }),
  givenBy: EVERY_SEAT,
  permits: (_state, { unitId }, { role, sectionIds }) =>
    isPosition(role) || sectionIds.includes(unitId),
  decide(state, input) {
    const evac = standing(state, state.evacs).find(({ id }) => id === input.evacId);
    const row = evac && evacRows(state, evac).find(({ id }) => id === input.unitId);
    if (!row) throw new Refusal('Für diese Stelle läuft kein Evac.');
    if (row[input.answer]) throw new Refusal('Das ist schon vermerkt.');
    return { events: [evacAnswered.with({ ...input, name: row.name })] };
  },
});

export const endAlarm = defineCommand({
  type: 'end-alarm',
  input: z.strictObject({ alarmId: id }),
  givenBy: POSITIONS,
  decide(state, input) {
    const evac = runningEvacs(state).find(({ id }) => id === input.alarmId);
    if (!evac && !openMaydays(state).some(({ id }) => id === input.alarmId)) {
      throw new Refusal('Das ist schon beendet.');
    }
    const inside = joined((evac ? evacRows(state, evac) : []).map(({ name, out }) => !out && name));
    return {
      events: [alarmEnded.with(input)],
      warnings: warnIf(
        inside !== '',
        'evac-unconfirmed',
        `Noch nicht draußen gemeldet: ${inside}.`,
      ),
    };
  },
});
