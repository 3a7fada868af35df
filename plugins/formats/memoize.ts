/** Work that is done once, and only if it is asked for. */

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

type Store<Key, Value> = { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown };

/** Give a WeakMap as `known` where the keys belong to one build, so that a long preview's memory stays flat. */
export function memoize<Key, Value>(
  make: (key: Key) => Value,
  known: Store<NoInfer<Key>, NoInfer<Value>> = new Map(),
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
    return value;
  };
}
