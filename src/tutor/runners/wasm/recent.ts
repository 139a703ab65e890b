/** Keeps the `most` latest entries. A time limit may stop this between any two steps, which would corrupt an LRUCache. */
export function keepRecent<T>(entries: Map<string, T>, most: number, key: string, value: T): T {
  entries.delete(key);
  entries.set(key, value);
  for (const old of [...entries.keys()].slice(0, -most)) entries.delete(old);
  return value;
}
