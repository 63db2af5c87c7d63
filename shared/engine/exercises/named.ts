import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { labelWithCity } from '../../scene/hospitals/hospital';

interface Named {
  readonly id: string;
  readonly name: string;
  readonly city?: string;
}

/** A hospital also goes by its name with its town in brackets. */
export function named<Item extends Named>(
  items: Map<string, Item>,
  name: string,
): Item | undefined {
  const all = [...items.values()];
  return (
    all.find((item) => sameName(item.name, name)) ??
    all.find(({ city = '', ...item }) => sameName(labelWithCity({ ...item, city }), name))
  );
}

export function idOf(items: Map<string, Named>, name: string, what: string): string {
  const found = named(items, name);
  if (!found) throw new Refusal(`${what} „${name}“ wurde bis hier nicht angelegt.`);
  return found.id;
}
