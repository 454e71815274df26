import { setTimeout } from 'node:timers/promises';
import type { OutputStream } from './io.js';

/** An output that is shorter than this is printed wholly or not at all. */
const HELD_LENGTH = 1_048_576;
const PATIENCE_MILLISECONDS = 200;

/**
 * Prints an output as it is made. The next piece is asked for only when the reader has taken the
 * last. With `isLive` the start is held back only for a moment, as the rest may be slow to come.
 */
export async function printPieces(
  output: OutputStream,
  pieces: AsyncGenerator<string, void>,
  isLive: boolean,
): Promise<void> {
  let held = '' as string | undefined;
  let patience: Promise<undefined> | undefined;
  const release = (): void => {
    if (held) output.write(held);
    held = undefined;
  };
  try {
    while (!output.isClosed) {
      const coming = pieces.next();
      if (isLive && held) {
        patience ??= setTimeout(PATIENCE_MILLISECONDS, undefined, { ref: false });
        if (!(await Promise.race([coming, patience]))) release();
      }
      const next = await coming;
      if (next.done) break;
      if (held === undefined) output.write(next.value);
      else if ((held += next.value).length >= HELD_LENGTH) release();
    }
    release();
  } finally {
    await pieces.return();
  }
}
