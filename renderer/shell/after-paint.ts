/** For the next frame. */
const waiting = new Set<() => void>();
/** Their frame is being painted. */
const due = new Set<() => void>();

function runDue(): void {
  const actions = [...due];
  due.clear();
  for (const action of actions) action();
}

function onFrame(): void {
  for (const action of waiting) due.add(action);
  waiting.clear();
  setTimeout(runDue);
}

/** Runs an action once, when a frame has been painted since it was last asked for. */
export function afterPaint(action: () => void): void {
  if (waiting.size === 0) requestAnimationFrame(onFrame);
  due.delete(action);
  waiting.add(action);
}
