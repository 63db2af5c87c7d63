import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Incident } from '../../../support/incident';

const read = (file) => readFileSync(new URL(file, new URL('radio/', import.meta.url)), 'utf8');

export const sceneOf = (file = 'scene.json') => new Incident().play(JSON.parse(read(file)).steps);

/** Each `{from, text, steps}`. The lines and their steps are model-written and model-labelled. */
export const linesOf = (file) =>
  read(file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const fits = (step, wanted) =>
  Object.entries(wanted).every(([field, value]) =>
    isDeepStrictEqual(step[field] ?? (value === 0 ? 0 : undefined), value),
  );

/** The same steps in any order. A label gives only the fields that matter. */
export function agrees(steps, wanted) {
  const left = [...steps];
  const take = (one) => {
    const index = left.findIndex((step) => fits(step, one));
    return index >= 0 && left.splice(index, 1);
  };
  return wanted.every(take) && left.length === 0;
}
