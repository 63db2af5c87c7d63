import { z } from 'zod';
import { id } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { isPartial } from '../../base/triage/adds';
import { CATEGORIES, COUNT_LABELS, perCountKey } from '../../base/triage/categories';
import { defineCommand, warnIf } from '../../record/define-command';
import { mostPlaces } from '../hospitals/special-places';
import { releaseWarnings, requireRedForPriority } from '../patients/triage-warnings';
import { mayActOn, ownSection } from '../sections/rights';
import { requireSection } from '../sections/section';
import {
  basisChosen,
  countMoved,
  countReported,
  partialCountReported,
  vehiclesReported,
} from './events';
import { figureOf, type Figure } from './figures';
import {
  basisSchema,
  countCommandSchema,
  countMoveSchema,
  vehicleReportSchema,
  type countReportSchema,
} from './reports';
import { ON_THE_WAY } from './vehicle-figures';

/** A rise by this much is more likely a radio group or a time typed into the wrong cell. */
const LEAP = 200;

type Report = z.output<typeof countReportSchema>;

/** A seat that was cut off shows an old row. What it left alone there never lowers the station's. */
function withUnseen(row: Figure, given: Report, untouched: readonly string[]): Report {
  const counts = perCountKey((key) =>
    untouched.includes(key) ? Math.max(given.counts[key], row.counts[key]) : given.counts[key],
  );
  return {
    ...given,
    counts: { ...counts, priority: Math.min(counts.priority, counts.red) },
    special: untouched.includes('special') ? mostPlaces(given.special, row.special) : given.special,
    forces: untouched.includes('forces') ? (row.report?.forces ?? given.forces) : given.forces,
  };
}

export const reportCount = defineCommand({
  type: 'report-count',
  input: countCommandSchema,
  givenBy: ['command', 'radio', 'section'],
  permits: ownSection,
  decide(state, { adds, untouched, ...given }, { at }) {
    const section = requireSection(state, given.sectionId);
    const { priority, red } = given.counts;
    if (priority > red) {
      throw new Refusal(`TP zählt zu ROT: ${priority} TP sind mehr als ${red} ROT.`, 'priority');
    }
    const asOf = at >= state.lastRecordedAt ? Infinity : at;
    const input = untouched ? withUnseen(figureOf(state, section, asOf), given, untouched) : given;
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
