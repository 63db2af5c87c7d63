import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';

interface Named {
  readonly id: string;
  readonly name: string;
}

export function named<Item extends Named>(
  items: Map<string, Item>,
  name: string,
): Item | undefined {
  return [...items.values()].find((item) => sameName(item.name, name));
}

export function idOf(items: Map<string, Named>, name: string, what: string): string {
  const found = named(items, name);
  if (!found) throw new Refusal(`${what} „${name}“ wurde bis hier nicht angelegt.`);
  return found.id;
}
