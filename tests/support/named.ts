/** The id of the section, hospital or vehicle of that name. */
export function named(things, name) {
  const ids = new Map(
    [...things.values()].map((thing) => [thing.name ?? thing.callSign, thing.id]),
  );
  if (!ids.has(name)) throw new Error(`There is no ${name}, only: ${[...ids.keys()].join(', ')}`);
  return ids.get(name);
}
