import { checkOptions, depthLimit, invalidOption } from '@psdata/text/internal';

export interface CheckOptions {
  /**
   * The file's path. It is copied to each diagnostic and helps to tell which reader loads the
   * file, but is not opened.
   * @defaultValue none
   */
  readonly file?: string | undefined;
  /**
   * Whether to apply the rules for module manifests.
   * @defaultValue decided from the keys and `file`
   */
  readonly manifest?: boolean | undefined;
  /**
   * The encoding of bytes that have no BOM, as for the reader.
   * @defaultValue detected
   */
  readonly encoding?: string | undefined;
  /**
   * How many lists and tables may be inside one another. A deeper file is `NOT_CHECKED`.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * The most bytes or characters to read. A larger file is `NOT_CHECKED`.
   * @defaultValue 128 MiB
   */
  readonly maxSize?: number | undefined;
}

export function validateOptions(options: CheckOptions): void {
  checkOptions(options);
  const { file, manifest, maxDepth } = options;
  depthLimit(maxDepth);
  if (file !== undefined && typeof file !== 'string') throw invalidOption('file', 'a string');
  if (manifest !== undefined && typeof manifest !== 'boolean')
    throw invalidOption('manifest', 'true or false');
}
