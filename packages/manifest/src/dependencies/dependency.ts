import type { Range, TextEdit } from '@psdata/text';

/** The versions that are accepted. With none of these, any is. */
export interface Versions {
  /** The one version that is accepted. */
  readonly requiredVersion?: string;
  readonly minimumVersion?: string;
  /** Its last part may be `*`, as in `2.*`. */
  readonly maximumVersion?: string;
  /** The minimum itself is not accepted, as in the NuGet range `(1.0,2.0]`. */
  readonly excludesMinimum?: true;
  /** The maximum itself is not accepted, as in the NuGet range `[1.0,2.0)`. */
  readonly excludesMaximum?: true;
}

export interface Dependency extends Versions {
  /** As it is written. It may be a path. */
  readonly name: string;
  /** Absent for a module. Otherwise `Script`, or PSDepend's `DependencyType`, such as `Git`. */
  readonly type?: string;
  /** The file says that it does not come from the gallery. */
  readonly isExternal?: true;
  /** Where it is written, from its name to its versions. */
  readonly range: Range;
}

/** One place where a text names a dependency. */
export interface Mention {
  readonly dependency: Dependency;
  /** The edits that give it a version. Absent where there is no room for one. */
  readonly setVersion?: (version: string) => TextEdit[];
}

/** PowerShell ignores the case of names. */
export function isNamed({ dependency }: Mention, name: string): boolean {
  return dependency.name.toLowerCase() === name.toLowerCase();
}

export function markExternal(mention: Mention): Mention {
  return { ...mention, dependency: { ...mention.dependency, isExternal: true } };
}
