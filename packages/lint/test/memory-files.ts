import type { Files } from '../src/index.js';

/** Files by their paths, with letter case as on Linux. */
export function memoryFiles(contents: Record<string, string>): Files {
  const tidy = (path: string) => path.split('/').filter((part) => part !== '' && part !== '.');
  return {
    list(folder) {
      const above = tidy(folder);
      const inside = Object.keys(contents)
        .map(tidy)
        .filter(
          (path) => path.length > above.length && above.every((part, at) => part === path[at]),
        );
      const kinds = new Map(
        inside.map((path) => [path[above.length] ?? '', path.length > above.length + 1]),
      );
      return Array.from(kinds, ([name, isFolder]) => ({ name, isFolder }));
    },
    read(path) {
      const text = contents[tidy(path).join('/')];
      return text === undefined ? undefined : Buffer.from(text);
    },
  };
}
