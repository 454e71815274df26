import { convert, stringLeaf, type LeafValue } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';

/** A text cast to a leaf's type, or undefined if the cast refuses it. */
export function castString(text: string, type: string): LeafValue | undefined {
  try {
    return convert(stringLeaf(text), type) as LeafValue;
  } catch (error) {
    if (error instanceof PSDataError) return undefined;
    throw error;
  }
}
