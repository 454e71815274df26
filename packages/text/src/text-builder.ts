const CHUNK_LENGTH = 16_384;

/** Joins many pieces in chunks: millions of `+=` would keep a heap object for each piece. */
export class TextBuilder {
  readonly #onChunk: ((length: number) => void) | undefined;
  #text = '';
  #chunk = '';

  /** `onChunk` is told the length of each chunk before it is kept. */
  constructor(onChunk?: (length: number) => void) {
    this.#onChunk = onChunk;
  }

  add(piece: string): this {
    if ((this.#chunk += piece).length > CHUNK_LENGTH) this.#flush();
    return this;
  }

  /** Returns the text so far and starts anew. */
  take(): string {
    this.#flush();
    const text = this.#text;
    this.#text = '';
    return text;
  }

  #flush(): void {
    const chunk = this.#chunk;
    this.#onChunk?.(chunk.length);
    // Reading a character makes the engine join the pieces now, while they are cheap to collect.
    if (chunk.charCodeAt(0) >= 0) this.#text += chunk;
    this.#chunk = '';
  }
}
