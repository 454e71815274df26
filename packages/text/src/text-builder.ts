const FEW = 16;
const BATCH = 4096;

/** Joins many pieces in batches: millions of `+=` would keep a heap object for each piece. */
export class TextBuilder {
  #text = '';
  #count = 0;
  #batch: string[] | undefined;

  add(piece: string): this {
    if (++this.#count <= FEW) this.#text += piece;
    else if ((this.#batch ??= []).push(piece) === BATCH) this.#text = this.take();
    return this;
  }

  /** Returns the text so far and starts anew. */
  take(): string {
    const text = this.#batch ? this.#text + this.#batch.join('') : this.#text;
    this.#text = '';
    this.#batch = undefined;
    return text;
  }
}
