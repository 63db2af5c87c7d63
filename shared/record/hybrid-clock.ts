const MAX_TICKS = 999_999;

function stamp(millis: number, ticks: number): string {
  return `${String(millis).padStart(15, '0')}-${String(ticks).padStart(6, '0')}`;
}

/** A stamp that sorts, as text, after `previous`, however the wall clock has moved. */
export function nextClock(previous: string, now: number): string {
  const [millis = 0, ticks = 0] = previous.split('-').map(Number);
  if (now > millis) return stamp(now, 0);
  return ticks < MAX_TICKS ? stamp(millis, ticks + 1) : stamp(millis + 1, 0);
}
