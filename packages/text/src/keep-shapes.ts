const blanks = new Map<() => unknown, unknown>();

/**
 * Keeps what `makeBlanks` returns alive. When a full collection finds no instance of a class, V8
 * forgets its shape, and after a few of those the code that uses it is several times slower for good.
 * `pnpm bench collections` measures this.
 */
export function keepShapes(makeBlanks: () => unknown): void {
  if (!blanks.has(makeBlanks)) blanks.set(makeBlanks, makeBlanks());
}
