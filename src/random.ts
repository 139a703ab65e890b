export const MAX_SEED = 2 ** 32 - 1;

/** Seeded numbers that are the same on every machine. The sequence is part of what a seed promises. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed >>> 0;
  }

  /** From `min` to `max`, both included. A Weyl sequence through MurmurHash3's finaliser. */
  int(min: number, max: number): number {
    this.#state = (this.#state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return min + Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (max - min + 1));
  }

  oneIn(times: number): boolean {
    return this.int(1, times) === 1;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.int(0, MAX_SEED) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}
