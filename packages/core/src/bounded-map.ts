export interface BoundedMap<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value): Value;
}

/**
 * A map that keeps at least the `size` keys last used and at most twice as many. It drops a whole generation at a
 * time, so a hit is one lookup with no reordering.
 */
export function boundedMap<Value>(size: number): BoundedMap<Value> {
  let young = new Map<string, Value>();
  let old = young;
  const set = (key: string, value: Value): Value => {
    if (young.size >= size) {
      old = young;
      young = new Map();
    }
    young.set(PAGE_BUILD ? key : detached(key), value);
    return value;
  };
  return {
    set,
    get(key) {
      const value = young.get(key);
      if (value !== undefined) return value;
      const aged = old.get(key);
      return aged === undefined ? aged : set(key, aged);
    },
  };
}

/** A copy that is safe to keep. A slice keeps its whole parent alive, and that may be a 10 MB message. */
export function detached(text: string): string {
  // Joining makes one flat string, which also compares more quickly than a slice.
  return [text.slice(0, 1), text.slice(1)].join('');
}
