import { memo, type ReactNode } from 'react';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const isData = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype);

function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameValue(a[key], b[key]))
  );
}

/**
 * A component that is drawn again only when its props differ in content. They must hold all that it
 * shows, and neither an element nor anything that changes in place, as the state's collections do.
 */
export function memoByValue<Props extends object>(
  Component: (props: Props) => ReactNode,
): (props: Props) => ReactNode {
  return memo(Component, sameValue);
}
