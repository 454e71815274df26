import type { Key } from './keys.js';

/** What stands around a collection's `@( )` or `@{ }` to give it its type. */
export interface Frame {
  readonly before: string;
  readonly after: string;
  /** The type that the frame converts each member to. */
  readonly implied?: string | undefined;
}

/** One level of a list or a map. Its members are not looked at until they are written. */
export interface Collection {
  /** What was given. Meeting it again inside itself is a cycle. */
  readonly source: unknown;
  /** `this` for a replacer. */
  readonly holder: unknown;
  /** A list has none. */
  readonly keys: readonly Key[] | undefined;
  readonly members: readonly unknown[];
  /** Whether the members are the model's values rather than JavaScript's. */
  readonly ofValues: boolean;
  readonly frame: Frame;
}

export const NO_FRAME: Frame = { before: '', after: '' };

/** Holds the value that is to be written, so that it is a member like any other. */
export function rootCollection(value: unknown): Collection {
  return {
    source: undefined,
    holder: { '': value },
    keys: undefined,
    members: [value],
    ofValues: false,
    frame: NO_FRAME,
  };
}
