/**
 * Holds the members of all the collections that are open. A finished one is cut off at its exact
 * size, where an array that grew by `push` would keep room for many more.
 */
export class Stack<T> {
  readonly #items: T[] = [];
  size = 0;

  push(item: T): void {
    this.#items[this.size++] = item;
  }

  at(index: number): T {
    return this.#items[index] as T;
  }

  /** Removes and returns all that was pushed since the stack had this size. */
  takeFrom(size: number): T[] {
    const items = this.#items.slice(size, this.size);
    this.size = size;
    return items;
  }
}
