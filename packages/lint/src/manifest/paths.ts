/** The folders and the name of a path, with either kind of separator. */
export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/);
}

export function folderOf(path: string): string {
  const end = path.search(/[\\/][^\\/]*$/);
  return end < 0 ? '.' : path.slice(0, end || 1);
}

/** The extension with its dot, or `''`. */
export function extensionOf(path: string): string {
  const name = segmentsOf(path).at(-1) ?? '';
  return name.includes('.') ? name.slice(name.lastIndexOf('.')) : '';
}

/** The name of the module whose manifest this is, if the path is a manifest's. */
export function moduleNameOf(file: string | undefined): string | undefined {
  return /^(.+)\.psd1$/is.exec(segmentsOf(file ?? '').at(-1) ?? '')?.[1];
}
