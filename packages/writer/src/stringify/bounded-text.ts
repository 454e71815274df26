import { PSDataError } from '@psdata/text';
import { TextBuilder, tooLarge } from '@psdata/text/internal';

export function sizeError(maxSize: number): PSDataError {
  const excess =
    'With each value written in full wherever it is referred to, the text would be longer than a string can be, or larger';
  return new PSDataError('MAX_SIZE', tooLarge(excess, maxSize));
}

/** A growing text with a limit, which also counts the texts that were taken from it. */
export function boundedText(maxSize: number): TextBuilder {
  let total = 0;
  return new TextBuilder((length) => {
    if ((total += length) > maxSize) throw sizeError(maxSize);
  });
}
