import { attempt, isObject } from './read.js';
import { pickDistinct } from './select.js';
import { BRANCHES } from './types.js';
import { newBudget, type View, viewOf } from './view.js';

/** Picks errors out: a class (subclasses too), a name or code, a RegExp for message, name or code, or a predicate. */
export type Matcher =
  | string
  | RegExp
  | (abstract new (
      ...args: never[]
    ) => unknown)
  // biome-ignore lint/suspicious/noExplicitAny: a predicate looks at the fields of whatever was thrown
  | ((error: any) => unknown);

/** Nodes that one search looks at. Each costs a read of its stack. */
const MAX_VISITS = 10_000;

export function matches({ value, type, code, message }: View, matcher: Matcher): boolean {
  return !!attempt(() => {
    if (typeof matcher === 'string') {
      return matcher === type || matcher === code || (isObject(value) && matcher === value.name);
    }
    if (typeof matcher !== 'function') {
      // `search`, because `test` would move the lastIndex of a global RegExp.
      return [message.slice(0, 4096), type, code].some(
        (text) => text !== undefined && text.search(matcher) >= 0,
      );
    }
    const { prototype } = matcher;
    if (prototype && value instanceof matcher) return true;
    const isErrorClass = prototype && 'message' in prototype;
    return !isErrorClass && (matcher as (error: unknown) => unknown)(value);
  });
}

/**
 * The first error in a value's tree that matches: the value, its causes, then suppressed errors and members.
 *
 * @example
 * if (findInTree(error, 'ECONNREFUSED')) retry();
 */
export function findInTree<Found>(
  error: unknown,
  matcher: abstract new (...args: never[]) => Found,
): Found | undefined;
export function findInTree(error: unknown, matcher: Matcher): unknown;
export function findInTree(error: unknown, matcher: Matcher): unknown {
  const budget = newBudget();
  const seen = new Set<unknown>();
  const ahead = [error];
  while (ahead.length > 0 && seen.size < MAX_VISITS) {
    const next = ahead.pop();
    if (seen.has(next)) continue;
    seen.add(next);
    const view = viewOf(next, budget);
    if (matches(view, matcher)) return view.value;
    const room = MAX_VISITS - seen.size - ahead.length;
    ahead.push(
      ...BRANCHES.flatMap((branch) => pickDistinct(view[branch] ?? [], room >> 1, budget)).reverse(),
    );
    if (view.cause !== undefined) ahead.push(view.cause);
  }
  return undefined;
}
