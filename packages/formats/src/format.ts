// What a format declares about itself. Each folder beside this file has one, in its format.ts.
import type { PSNode } from '@psdata/model';
import type { PathStep, Value } from '@psdata/model/internal';
import type { StreamSource } from '@psdata/text';
import type { RecordReader } from '@psdata/text/internal';
import type { CommonReadOptions, CommonWriteOptions } from './options.js';

/** What is known about a format, for a program that offers a choice of them. */
export interface FormatInfo {
  /** Its name in a sentence, such as `JSON Lines`. */
  readonly title: string;
  /** In lower case, each with its dot. */
  readonly extensions: readonly string[];
  /** The options that it reads by, beyond those that every format takes. */
  readonly readOptions: readonly string[];
  /** The options that it writes by, beyond those that every format takes. */
  readonly writeOptions: readonly string[];
}

/** A text whose format is to be detected. Its lines are trimmed, and none is blank or starts with `#`. */
export interface TextSample {
  readonly text: string;
  /** The start of the first line, or `''` if there is none. */
  readonly firstLine: string;
  readonly secondLine: string | undefined;
  /** Whether the first line is a whole JSON value. */
  readonly startsWithJson: boolean;
}

/**
 * Why a text seems to be in a format, from the strongest reason to the weakest.
 *
 * - `marker`: it has a line that only this format's tools write, such as `#< CLIXML`.
 * - `preamble`: it starts with lines that announce the data, such as `#TYPE`.
 * - `document`: it is in this format as a whole, though it starts as another does.
 * - `value`: its first line is a complete value.
 * - `opening`: it starts as only this format does, such as with `@{`.
 * - `shape`: its first line looks like one of this format's, such as `key: value`.
 * - `guess`: it could be, if it is nothing else.
 */
export type Evidence = 'marker' | 'preamble' | 'document' | 'value' | 'opening' | 'shape' | 'guess';

/** Writes a list an item at a time. `steps` lead to the item from the root, for errors. */
export interface RecordWriter {
  /** If there is one, it is shown every record before the first is written. */
  survey?(record: Value, steps: readonly PathStep[]): void;
  /** The text of a record, after whatever must come before it. */
  write(record: Value, steps: readonly PathStep[]): string;
  /** What follows the last record. */
  end(): string;
}

export interface Format<
  Read extends CommonReadOptions = CommonReadOptions,
  Write extends CommonWriteOptions = CommonWriteOptions,
> extends FormatInfo {
  /** Set if `read` decodes the bytes by rules of its own, and warns of a guessed encoding itself. */
  readonly decodesBytes?: boolean;
  detect(sample: TextSample): Evidence | undefined;
  /** `text` is `input` decoded, without a BOM. */
  read(text: string, options: Read, input: string | Uint8Array): PSNode;
  /** Takes a plain value or a node, and gives whole lines, each with its line end. */
  write(value: unknown, options: Write): string;
  /** For a format whose text is a list that can be read an item at a time. */
  recordReader?(options: Read): RecordReader<Value>;
  /** For a format that can write a list an item at a time. Unless it is a pipeline, they are plain trees. */
  recordWriter?(options: Write): RecordWriter;
  /** In place of `recordReader`, for objects that may refer to one another. One alone is no list. */
  readonly pipeline?: {
    /** Whether an input that starts with this text can be read an object at a time. */
    isDocument(opening: string, options: Read): boolean;
    /** Reads the source more than once. */
    read(source: StreamSource, options: Read): AsyncIterable<Value[]>;
  };
}
