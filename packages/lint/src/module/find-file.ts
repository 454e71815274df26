// Looks for a file that a manifest names, in the same way on every system.
import { matchesWildcard } from '@psdata/model';
import { unlessRefused } from '@psdata/text/internal';
import type { Files } from '../files.js';
import { segmentsOf } from '../manifest/paths.js';

export type Found =
  | { readonly kind: 'missing' | 'outside' }
  /** `path` is from the module's folder, as the disk spells it. */
  | { readonly kind: 'exact' | 'other-case'; readonly path: string };

function withoutDots(path: string): string[] | undefined {
  const segments: string[] = [];
  for (const segment of segmentsOf(path)) {
    if (segment === '..' && segments.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(segment)) segments.push(segment);
  }
  return segments;
}

function firstMatch(
  files: Files,
  folder: string,
  steps: readonly string[][],
  mindsCase: boolean,
): string | undefined {
  const fits = (pattern: string, name: string): boolean =>
    name === pattern || unlessRefused(() => matchesWildcard(pattern, name, mindsCase)) === true;
  let paths = [''];
  for (const patterns of steps) {
    paths = paths.flatMap((parent) => {
      const entries = files.list(folder + parent);
      return patterns
        .flatMap((pattern) => entries.filter(({ name }) => fits(pattern, name)))
        .map(({ name }) => `${parent}/${name}`);
    });
  }
  return paths[0]?.slice(1);
}

/** `extensions` are those that the loader adds where the name has none. */
export function findFile(
  files: Files,
  folder: string,
  path: string,
  extensions: readonly string[],
): Found {
  const segments = withoutDots(path);
  if (!segments || /^([a-z]:|[\\/])/i.test(path)) return { kind: 'outside' };
  // Each step of the path, with the names that it may have.
  const steps = segments.map((segment, index) =>
    index < segments.length - 1
      ? [segment]
      : [...extensions.map((ending) => segment + ending), segment],
  );
  const exact = firstMatch(files, folder, steps, true);
  if (exact !== undefined) return { kind: 'exact', path: exact };
  const other = firstMatch(files, folder, steps, false);
  return other === undefined ? { kind: 'missing' } : { kind: 'other-case', path: other };
}
