export interface WeakTable<Value> {
  get(key: object): Value | undefined;
  set(key: object, value: Value | undefined): void;
}

// A constructor that returns another object makes its subclass put private fields on that object.
function adopt(target: object): object {
  return target;
}

/**
 * Does what a WeakMap does, with a private field on each key. No program can see the field, and it dies with its key
 * at no cost, where a WeakMap that takes every error of a storm took about 1 µs for each.
 */
export function weakTable<Value>(): WeakTable<Value> {
  const sealed = new WeakMap<object, Value | undefined>();
  class Table extends (adopt as unknown as new (target: object) => object) {
    #value: Value | undefined;

    static get(key: object): Value | undefined {
      return #value in key ? key.#value : sealed.get(key);
    }

    static set(key: object, value: Value | undefined): void {
      try {
        (#value in key ? key : new Table(key)).#value = value;
      } catch {
        // Engines may refuse a field to a frozen or foreign object.
        sealed.set(key, value);
      }
    }
  }
  return Table;
}
