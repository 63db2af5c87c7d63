export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

/** Prints one line of the table in docs/performance.md. A benchmark reports; it does not fail. */
export function report(what, samples, target?) {
  const [median, p95, max] = [0.5, 0.95, 1].map((share) => percentile(samples, share));
  const verdict =
    target === undefined ? '' : `, target ${target} ms ${p95 <= target ? 'met' : 'MISSED'}`;
  const figures = `median ${median.toFixed(0)}, p95 ${p95.toFixed(0)}, max ${max.toFixed(0)} ms`;
  console.log(`${what}: ${figures} (n = ${samples.length})${verdict}`);
}

/**
 * From the `event` that `action` causes to the end of the first frame in which an element of
 * `selector` holds `text`. A field must end with it.
 */
export async function timeUntilPainted(page, { event = 'keydown', selector, text }, action) {
  await page.evaluate(
    (wanted) => {
      const shown = () =>
        [...document.querySelectorAll(wanted.selector)].some((box) =>
          box.localName === 'textarea'
            ? box.value.endsWith(wanted.text)
            : box.textContent.includes(wanted.text),
        );
      window.measured = new Promise((resolve, reject) => {
        const limit = setTimeout(() => reject(new Error(`Not shown: ${wanted.text}`)), 60_000);
        const end = (since) => {
          resolve(performance.now() - since);
          clearTimeout(limit);
        };
        const watch = ({ timeStamp }) => {
          const check = () =>
            shown() ? setTimeout(() => end(timeStamp)) : requestAnimationFrame(check);
          requestAnimationFrame(check);
        };
        addEventListener(wanted.event, watch, { once: true, capture: true });
      });
    },
    { event, selector, text },
  );
  await action();
  return page.evaluate(() => window.measured);
}

/** From a key to what was `typed` in a field, or is `listed` in a row. */
export function timeUntilShown(page, key, { typed, listed }) {
  const wanted = typed
    ? { selector: 'textarea', text: typed }
    : { selector: '[role=listitem]', text: listed };
  return timeUntilPainted(page, wanted, () => page.keyboard.press(key));
}

export async function timed(action) {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

/** Medians, and whether the one is at most `factor` times the other. */
export function compare(what, samples, baseline, factor) {
  const [own, bare] = [samples, baseline].map((all) => percentile(all, 0.5));
  const [ratio, digits] = [own / bare, bare < 10 ? 2 : 0];
  const verdict = `target ${factor} ${ratio <= factor ? 'met' : 'MISSED'}`;
  console.log(
    `${what}: ${own.toFixed(digits)} ms, baseline ${bare.toFixed(digits)} ms, ${ratio.toFixed(2)} times, ${verdict} (n = ${samples.length})`,
  );
}
