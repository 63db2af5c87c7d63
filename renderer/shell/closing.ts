/** Has the browser ask before the page is closed or reloaded while `isAtRisk` holds. */
export function guardClosing(isAtRisk: () => boolean, signal?: AbortSignal): void {
  const ask = (event: Event): void => {
    if (isAtRisk()) event.preventDefault();
  };
  window.addEventListener('beforeunload', ask, { signal });
}
