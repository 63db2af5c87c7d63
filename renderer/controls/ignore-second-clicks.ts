/**
 * The second click of a double click does nothing on a button. It would record twice, or tick off
 * the order that has just moved up under the pointer.
 */
export function ignoreSecondClicks(): void {
  const swallow = (event: Event): void => {
    if (!(event.target instanceof Element)) return;
    if (!event.target.closest('button:not([data-repeatable]), .MuiDialog-container')) return;
    if (event.target.closest('input, textarea')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const) {
    document.addEventListener(type, (event) => event.detail > 1 && swallow(event), true);
  }
  document.addEventListener(
    'keydown',
    (event) => event.repeat && event.key === 'Enter' && swallow(event),
    true,
  );
}
