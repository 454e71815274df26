import type { FormatName } from '@psdata/formats';
import type { PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { CODECS, MAX_SIZE } from './formats.js';
import { noteOf, noteOfWarning, withFindings, type Note } from './notes.js';
import type { Kind } from './psd1/kinds.js';
import { loadFeatures } from './psd1/load.js';

/** A text as the user gave it. */
export interface TypedText {
  readonly language: FormatName;
  readonly text: string;
}

export interface ReadingOptions {
  readonly kind: Kind;
  readonly unresolved: 'error' | 'keep';
}

export interface Reading {
  /** Undefined if the text is blank or cannot be read. */
  readonly root?: PSNode | undefined;
  readonly notes: readonly Note[];
}

/** The data of a text, and all its faults. */
export async function read(input: TypedText, options: ReadingOptions): Promise<Reading> {
  const { language, text } = input;
  if (text.trim() === '') return { notes: [] };
  const [codec, features] = await Promise.all([
    CODECS[language](),
    language === 'psd1' ? loadFeatures() : undefined,
  ]);
  const findings = features?.findings(text, options.kind) ?? [];
  const notes: Note[] = [];
  try {
    const root = codec.readNode(text, {
      unresolved: options.unresolved,
      maxSize: MAX_SIZE,
      onWarning: (warning) => notes.push(noteOfWarning(warning, input)),
    });
    return { root, notes: [...findings, ...notes] };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { notes: withFindings(noteOf(error, input, undefined), findings) };
  }
}
