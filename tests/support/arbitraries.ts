import fc from 'fast-check';
import { z } from 'zod';

const AWKWARD = [
  '',
  ' ',
  '__proto__',
  'constructor',
  'toString',
  '\ud800',
  '\0',
  'SE 1',
  'R30',
  'RTW',
  '0',
  'x'.repeat(20_001),
];

export const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(...AWKWARD, -1, 0.5, 1e308, 2 ** 53, 100_001),
);

/** Values that mostly fit a schema and name what exists, so that they get past it to the rules behind. */
export function nearlyFitting(schema, known: string[]) {
  const of = (node) => {
    if (typeof node !== 'object') return junk;
    if (node.prefixItems) return fc.tuple(...node.prefixItems.map(of));
    const options = node.anyOf ?? node.oneOf;
    if (options) return fc.oneof(...options.map(of));
    if ('const' in node || node.enum) return fc.constantFrom(...(node.enum ?? [node.const]));
    switch ([node.type].flat()[0]) {
      case 'object':
        return node.properties
          ? fc.record(
              Object.fromEntries(
                Object.entries(node.properties).map(([key, property]) => [key, of(property)]),
              ),
              { requiredKeys: node.required ?? [], noNullPrototype: true },
            )
          : fc.dictionary(
              of(node.propertyNames ?? { type: 'string' }),
              of(node.additionalProperties ?? {}),
              { maxKeys: 2 },
            );
      case 'array':
        return fc.array(of(node.items ?? {}), {
          minLength: node.minItems ?? 0,
          maxLength: (node.minItems ?? 0) + 2,
        });
      case 'string':
        return fc.oneof(
          { arbitrary: fc.constantFrom(...known), weight: 8 },
          fc.constantFrom(...AWKWARD),
        );
      case 'integer':
      case 'number':
        return fc.oneof(
          { arbitrary: fc.integer({ min: 1, max: 12 }), weight: 5 },
          fc.constantFrom(node.minimum ?? -1e9, node.maximum ?? 1e9),
        );
      case 'boolean':
        return fc.boolean();
      case 'null':
        return fc.constant(null);
      default:
        return junk;
    }
  };
  return fc.oneof(
    { arbitrary: of(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })), weight: 12 },
    junk,
  );
}

const pathsIn = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
    : [];

/** A sound document with one value replaced or removed. */
export function spoilt(document) {
  return fc
    .tuple(fc.constantFrom(...pathsIn(document)), fc.option(junk, { nil: undefined }))
    .map(([path, value]) => {
      const copy = structuredClone(document);
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
      return JSON.stringify(copy);
    });
}
