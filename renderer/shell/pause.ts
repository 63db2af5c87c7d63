export const pause = (span: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, span));
