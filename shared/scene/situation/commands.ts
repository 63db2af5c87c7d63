import { z } from 'zod';
import { id } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { isPartial } from '../../base/triage/adds';
import {
  CATEGORIES,
  COUNT_LABELS,
  perCountKey,
  type CountKey,
  type Counts,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand, warnIf } from '../../record/define-command';
import { releaseWarnings, requireRedForPriority } from '../patients/triage-warnings';
import { mayActOn, ownSection } from '../sections/rights';
import { requireSection, type Section } from '../sections/section';
import {
  basisChosen,
  countMoved,
  countReported,
  partialCountReported,
  vehiclesReported,
} from './events';
import { figureOf } from './figures';
import { basisSchema, countCommandSchema, countMoveSchema, vehicleReportSchema } from './reports';
import { ON_THE_WAY } from './vehicle-figures';

/** A rise by this much is more likely a radio group or a time typed into the wrong cell. */
const LEAP = 200;

/** A seat that was cut off shows old figures. One that it left alone never lowers the station's. */
function withUnseen(
  state: IncidentState,
  section: Section,
  at: number,
  counts: Counts,
  untouched: readonly CountKey[],
): Counts {
  if (untouched.length === 0) return counts;
  const { counts: then } = figureOf(state, section, at >= state.lastRecordedAt ? Infinity : at);
  const raised = perCountKey((key) =>
    untouched.includes(key) ? Math.max(counts[key], then[key]) : counts[key],
  );
  return { ...raised, priority: Math.min(raised.priority, raised.red) };
}

export const reportCount = defineCommand({
  type: 'report-count',
  input: countCommandSchema,
  givenBy: ['command', 'radio', 'section'],
  permits: ownSection,
  decide(state, { adds, untouched = [], ...given }, { at }) {
    const section = requireSection(state, given.sectionId);
    const { priority, red } = given.counts;
    if (priority > red) {
      throw new Refusal(`TP zählt zu ROT: ${priority} TP sind mehr als ${red} ROT.`, 'priority');
    }
    const input = { ...given, counts: withUnseen(state, section, at, given.counts, untouched) };
    const large = CATEGORIES.filter((category) => input.counts[category] >= LEAP);
    const warnings = large.flatMap((category) => {
      const before = figureOf(state, section).counts[category];
      return warnIf(
        input.counts[category] - before >= LEAP,
        'leap',
        `${COUNT_LABELS[category]} springt von ${before} auf ${input.counts[category]}. Vertippt?`,
      );
    });
    const event = isPartial(adds)
      ? partialCountReported.with({ ...input, adds })
      : countReported.with(input);
    return { events: [event], warnings };
  },
});

export const reportVehicles = defineCommand({
  type: 'report-vehicles',
  input: vehicleReportSchema,
  givenBy: ['command', 'radio', 'vehicle-area'],
  decide(state, input) {
    if (input.placeId !== ON_THE_WAY) requireSection(state, input.placeId);
    return { events: [vehiclesReported.with(input)] };
  },
});

export const chooseBasis = defineCommand({
  type: 'choose-basis',
  input: z.strictObject({ sectionId: id, basis: basisSchema }),
  givenBy: ['command', 'radio'],
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [basisChosen.with(input)] };
  },
});

export const moveCount = defineCommand({
  type: 'move-count',
  input: countMoveSchema,
  givenBy: ['command', 'radio', 'documentation', 'section'],
  permits: (_state, { fromId }, sender) => mayActOn(sender, fromId),
  decide(state, move) {
    requireRedForPriority(move.category, move.priority);
    if (move.toId === move.fromId) throw new Refusal('Das ist derselbe Abschnitt.', 'to');
    if (move.toId !== null) requireSection(state, move.toId, 'to');
    const from = requireSection(state, move.fromId, 'from');
    if (figureOf(state, from).basis === 'records') {
      throw new Refusal(
        `${from.name} zählt nach Patientenkarten. Bitte die Person dort mit ihrer Karte führen.`,
        'from',
      );
    }
    return {
      events: [countMoved.with(move)],
      warnings: move.toId === null ? releaseWarnings(move.category) : [],
    };
  },
});
