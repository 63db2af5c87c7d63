import { z } from 'zod';
import { id } from '../../base/fields';
import { countsSchema } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { standing, type Fact } from '../../record/facts';
import { view } from '../../record/view';

/**
 * What an answer says about the entry `about`, which is a count, a card or a departure. It is a
 * reading of that entry and no booking of its own: where the entry is struck, or a late entry has
 * explained it since, the ruling has nothing left to act on.
 */
export const rulingSchema = z.discriminatedUnion('verdict', [
  /** In this section, the departure, move or triage `flowId` came before or after the entry. */
  z.object({
    verdict: z.literal('timing'),
    about: id,
    flowId: id,
    sectionId: id,
    side: z.enum(['before', 'after', 'as-entered']),
  }),
  /** These two departures are not the same. */
  z.object({ verdict: z.literal('two-trips'), about: id, otherId: id }),
  /** Those who appeared are these people of another section, as it stood since `fromCountId`. */
  z.object({
    verdict: z.literal('came-from'),
    about: id,
    fromId: id,
    fromCountId: id.nullable(),
    counts: countsSchema,
  }),
  /** Those who are missing went there; `countedIn` is the entry by which they have arrived. */
  z.object({
    verdict: z.literal('went'),
    about: id,
    how: z.enum(['moved', 'died', 'released']),
    toId: id.nullable(),
    countedIn: id.nullable(),
    counts: countsSchema,
  }),
  /** The count was taken before these people went. */
  z.object({ verdict: z.literal('still-includes'), about: id, counts: countsSchema }),
  /** This departure is the departure `keptId` over again. */
  z.object({ verdict: z.literal('same-trip'), about: id, keptId: id }),
  /** The count holds, although these cards are beyond it. */
  z.object({ verdict: z.literal('count-holds'), about: id, counts: countsSchema }),
  z.object({
    verdict: z.enum([
      'cards-hold',
      'earlier-count-wrong',
      'count-wrong',
      'not-from-sections',
      'not-from-estimate',
      'sum-of-subsections',
      'own-people',
      'had-no-card',
      'need-not-on-cards',
    ]),
    about: id,
  }),
]);
export type Ruling = z.infer<typeof rulingSchema>;
export type Verdict = Ruling['verdict'];

export interface GivenAnswer extends Fact {
  /** Of the doubt. */
  readonly key: string;
  readonly sectionId: string;
  readonly rulings: readonly Ruling[];
}

export interface DoubtsState {
  readonly answers: GivenAnswer[];
}

export function emptyDoubts(): DoubtsState {
  return { answers: [] };
}

/** Where two stations have answered the same doubt, the later answer holds alone. */
export const standingAnswers = view((state): readonly GivenAnswer[] => [
  ...new Map(standing(state, state.answers).map((answer) => [answer.key, answer])).values(),
]);

const byEntry = view((state) =>
  Map.groupBy(
    standingAnswers(state).flatMap(({ rulings }) => rulings),
    ({ about }) => about,
  ),
);

const NONE: readonly Ruling[] = [];

export function rulingsOn(state: IncidentState, entryId: string): readonly Ruling[] {
  return state.answers.length === 0 ? NONE : (byEntry(state).get(entryId) ?? NONE);
}

export function isRuled(state: IncidentState, entryId: string, wanted: Verdict): boolean {
  return rulingsOn(state, entryId).some(({ verdict }) => verdict === wanted);
}
