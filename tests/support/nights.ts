import fc from 'fast-check';

/** Incidents of two hours that cross midnight, the spring change and the autumn change. */
export const STARTS = [
  '2026-12-31T23:00:00+01:00',
  '2026-03-29T01:00:00+01:00',
  '2026-10-25T02:00:00+02:00',
];

/** A list, and the same list in another order. */
export const withShuffle = (items) =>
  items.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
