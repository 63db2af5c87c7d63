export const DOUBTS_KEY = 'Strg+O';
export const DOUBTS_EVENT = 'elw-doubts';

/** Opens the list of doubts, over whichever screen is shown. */
export function showDoubts(): void {
  dispatchEvent(new Event(DOUBTS_EVENT));
}
