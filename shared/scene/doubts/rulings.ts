import { z } from 'zod';
import { id } from '../../base/fields';
import { countsSchema } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { standing, type Fact } from '../../record/facts';
import { view } from '../../record/view';

/**
 * How an answer interprets the entry `about`: a count, a card or a departure. It books nothing
 * itself, so it has no effect once that entry is struck or a late entry has explained it.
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
  /**
   * The newcomers came from another section. Holds only while `fromCountId` is that section's last
   * count.
   */
  z.object({
    verdict: z.literal('came-from'),
    about: id,
    fromId: id,
    fromCountId: id.nullable(),
    counts: countsSchema,
  }),
  /**
   * The missing people went to `toId`. `countedIn` is the entry there that already includes them,
   * if any.
   */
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
  /** This departure duplicates the departure `keptId`. */
  z.object({ verdict: z.literal('same-trip'), about: id, keptId: id }),
  /** The count is right, although there are this many more cards. */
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
  /** The doubt's key. */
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
