// The part of Standard Schema, version 1, that the reader uses. Validation libraries share this
// interface, so none of them has to be imported.
import type { ParseOptions } from '../options.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** A schema of Zod, Valibot, ArkType or any other library that follows Standard Schema. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface SchemaOptions<Output = unknown> extends ParseOptions {
  /** Checks the value, and its output is the result. It must not be asynchronous. */
  readonly schema: StandardSchema<Output>;
}
