const SMALLEST = 4 * 1024;
export const FIRST_PIECE = 16 * 1024;
export const LARGEST_PIECE = 128 * 1024;
/** In milliseconds. One piece is under way at a time, so an entry waits about this long at most. */
const TIME_FOR_A_PIECE = 300;

/** The size of a file's next piece, from how long the last one took. */
export function nextPieceSize(size: number, took: number): number {
  const fitting = Math.floor(size * Math.min(2, TIME_FOR_A_PIECE / Math.max(1, took)));
  return Math.max(SMALLEST, Math.min(LARGEST_PIECE, fitting));
}
