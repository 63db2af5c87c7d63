let offset = 0;

/** The incident's time, whatever this device's clock says. */
export const incidentNow = (): number => Math.max(0, Date.now() + offset);

export const clockOffset = (): number => offset;

export function setClockOffset(changed: number): void {
  offset = changed;
}
