import type { Attributes } from '../tree/types.js';

/** A unit of work, such as one `withContext` call. */
export interface Scope {
  attributes?: Attributes;
  parent?: Scope;
}

const MAX_DEPTH = 32;

/** A job that starts its own next run nests without end, so past a depth the oldest scope but the first is let go. */
export function nestedScope(attributes: Attributes, parent: Scope | undefined): Scope {
  const above: Scope[] = [];
  for (let scope = parent; scope; scope = scope.parent) above.push(scope);
  const kept = above[MAX_DEPTH - 3];
  if (kept && above.length >= MAX_DEPTH) kept.parent = above[MAX_DEPTH - 1];
  return { attributes, parent };
}

export function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  for (let scope = inner; scope; scope = scope.parent) if (scope === outer) return true;
  return false;
}
