/** Calls `make` when its result is first wanted, and keeps that. */
export function once<T>(make: () => T): () => T {
  let made: {value: T} | undefined;
  return () => {
    made ??= {value: make()};
    return made.value;
  };
}

const memories = new WeakMap<object, Map<string, unknown>>();

/**
 * What `make` gave when it was first called for this owner and key. Solutions are immutable plain data, so whatever is
 * worked out from one is kept beside it, for as long as it lives.
 */
export function remembered<T>(owner: object, key: string, make: () => T): T {
  const memory = memories.get(owner) ?? new Map<string, unknown>();
  memories.set(owner, memory);
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key) as T;
}

/**
 * Adds fields to an object that are worked out when they are first read. They are enumerable, so a copy of the object,
 * or its JSON, holds them like any other.
 */
export function withLazyFields<Known extends object, Later>(
  known: Known,
  later: {readonly [Key in keyof Later]: () => Later[Key]}
): Known & Later {
  for (const [key, make] of Object.entries<() => unknown>(later))
    Object.defineProperty(known, key, {get: once(make), enumerable: true});
  return known as Known & Later;
}
