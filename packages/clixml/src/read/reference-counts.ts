/** A `<Ref>` in the very form that PowerShell writes, else the start of one in any other form. */
const REFERENCE = /[<:]Ref(?: (?:[NS]="[^"<]*" )?RefId="(\d+)"|\s)/g;
/** A count that reaches this stays there. */
const MANY = 255;
/** PowerShell numbers objects from 0, so a higher id would take a file of many gigabytes. */
const ID_LIMIT = 2 ** 27;

/**
 * How many references to each object are still to come. A byte for each id is all that is kept,
 * because every object of a huge export may have a reference to it.
 */
export class ReferenceCounts {
  /** False if it would take an XML parser to tell. */
  isKnown = true;
  #counts = new Uint8Array();

  get isEmpty(): boolean {
    return this.#counts.length === 0;
  }

  /** `text` must not end inside a tag. */
  add(text: string): this {
    for (const [, digits] of text.matchAll(REFERENCE)) {
      const id = Number(digits);
      if (id < ID_LIMIT) this.#increment(id);
      else this.isKnown = false;
    }
    return this;
  }

  isAwaited(refId: string): boolean {
    return Boolean(this.#counts[Number(refId)]);
  }

  /** Counts off a reference that has been read. */
  take(refId: string): void {
    const id = Number(refId);
    const count = this.#counts[id];
    if (count && count < MANY) this.#counts[id] = count - 1;
  }

  #increment(id: number): void {
    if (id >= this.#counts.length) {
      const larger = new Uint8Array(2 * id + 1);
      larger.set(this.#counts);
      this.#counts = larger;
    }
    this.#counts[id] = Math.min((this.#counts[id] as number) + 1, MANY);
  }
}
