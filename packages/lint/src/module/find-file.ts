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

/** `extensions` are those that the loader adds where the name has none. */
export function findFile(
  files: Files,
  folder: string,
  path: string,
  extensions: readonly string[],
): Found {
  const segments = withoutDots(path);
  if (!segments || /^([a-z]:|[\\/])/i.test(path)) return { kind: 'outside' };
  const search = (mindsCase: boolean): string | undefined =>
    segments
      .reduce<string[]>(
        (parents, segment, index) => {
          const patterns =
            index === segments.length - 1
              ? [...extensions.map((ending) => segment + ending), segment]
              : [segment];
          return parents.flatMap((parent) => {
            const names = files.list(folder + parent).map(({ name }) => name);
            const fits = (pattern: string) => (name: string) =>
              name === pattern || unlessRefused(() => matchesWildcard(pattern, name, mindsCase));
            return patterns
              .flatMap((pattern) => names.filter(fits(pattern)))
              .map((name) => `${parent}/${name}`);
          });
        },
        [''],
      )[0]
      ?.slice(1);
  const exact = search(true);
  if (exact !== undefined) return { kind: 'exact', path: exact };
  const other = search(false);
  return other === undefined ? { kind: 'missing' } : { kind: 'other-case', path: other };
}
