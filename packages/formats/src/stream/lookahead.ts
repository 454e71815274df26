/** Looks at the first items of a stream without taking them away. */
export class Lookahead<T extends ArrayLike<unknown>> implements AsyncIterable<T> {
  readonly #items: AsyncIterator<T>;
  readonly #seen: T[] = [];
  /** Whether `peek` has met the end. */
  isAtEnd = false;

  constructor(items: AsyncIterable<T>) {
    this.#items = items[Symbol.asyncIterator]();
  }

  /** The first items, until their lengths add up to `length`. */
  async peek(length: number): Promise<readonly T[]> {
    let seen = this.#seen.reduce((sum, item) => sum + item.length, 0);
    while (seen < length && !this.isAtEnd) {
      const next = await this.#items.next();
      if (next.done) this.isAtEnd = true;
      else {
        this.#seen.push(next.value);
        seen += next.value.length;
      }
    }
    return this.#seen;
  }

  /** All the items, once. */
  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    while (this.#seen.length > 0) yield this.#seen.shift() as T;
    yield* { [Symbol.asyncIterator]: () => this.#items };
  }

  async close(): Promise<void> {
    await this.#items.return?.();
  }
}
