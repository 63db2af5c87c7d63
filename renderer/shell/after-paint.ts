const waiting = new Set<() => void>();

function runAll(): void {
  const due = [...waiting];
  waiting.clear();
  for (const action of due) action();
}

/** Runs an action once, however often it is asked for, when the next frame has been painted. */
export function afterPaint(action: () => void): void {
  if (waiting.size === 0) requestAnimationFrame(() => setTimeout(runAll));
  waiting.add(action);
}
