/** Makes the browser ask before closing or reloading the page while `isAtRisk` is true. */
export function guardClosing(isAtRisk: () => boolean, signal?: AbortSignal): void {
  const ask = (event: Event): void => {
    if (isAtRisk()) event.preventDefault();
  };
  window.addEventListener('beforeunload', ask, { signal });
}
