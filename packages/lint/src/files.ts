import { foldCase } from '@psdata/rules/internal';
import { decodeText } from '@psdata/text';
import { unlessRefused } from '@psdata/text/internal';

/** How `check` sees the files around the one that it checks. Each path is made from the option `file`. */
export interface Files {
  /** What a folder holds. Empty if it cannot be read. */
  list(folder: string): readonly { readonly name: string; readonly isFolder: boolean }[];
  /** Undefined if it cannot be read. */
  read(path: string): Uint8Array | undefined;
}

/** The path of what a folder holds under this name, in any case. */
export function entryNamed(files: Files, folder: string, name: string): string | undefined {
  const found = files.list(folder).find((entry) => foldCase(entry.name) === foldCase(name));
  return found && `${folder}/${found.name}`;
}

export function readText(files: Files, path: string): string | undefined {
  const bytes = files.read(path);
  return bytes && unlessRefused(() => decodeText(bytes).text);
}
