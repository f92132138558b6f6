import { useSyncExternalStore } from 'react';

/** A value that lives outside React. */
export interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<Value>(initial: Value): Store<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A store's value, kept current. `pick` narrows it, and must give the same result for the same value. */
export function useStore<Value, Part = Value>(store: Store<Value>, pick?: (value: Value) => Part): Part {
  return useSyncExternalStore(store.subscribe, () => (pick ? pick(store.get()) : (store.get() as unknown as Part)));
}
