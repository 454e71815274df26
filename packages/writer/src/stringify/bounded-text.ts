import { PSDataError } from '@psdata/text';
import { tooLarge } from '@psdata/text/internal';

const CHUNK_LENGTH = 16_384;

export function sizeError(maxSize: number): PSDataError {
  const excess =
    'With each value written in full wherever it is referred to, the text would be longer than a string can be, or larger';
  return new PSDataError('MAX_SIZE', tooLarge(excess, maxSize));
}

/** A growing text with a limit. */
export class BoundedText {
  readonly #maxSize: number;
  #text = '';
  #length = 0;
  #pending = '';

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  add(text: string): void {
    if ((this.#pending += text).length > CHUNK_LENGTH) this.#flush();
  }

  /** All that was added since the last call. The limit counts the earlier texts too. */
  finish(): string {
    this.#flush();
    const text = this.#text;
    this.#text = '';
    return text;
  }

  #flush(): void {
    const chunk = this.#pending;
    if ((this.#length += chunk.length) > this.#maxSize) throw sizeError(this.#maxSize);
    // Reading a character makes the engine join the pieces now, while they are cheap to collect.
    if (chunk.charCodeAt(0) >= 0) this.#text += chunk;
    this.#pending = '';
  }
}
