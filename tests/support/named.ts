/** The id of the section or hospital of that name. */
export const named = (things, name) => [...things.values()].find((thing) => thing.name === name).id;
