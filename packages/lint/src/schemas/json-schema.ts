/** A JSON Schema. The keywords that are not named here work too. */
export interface JsonSchema {
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema | boolean>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean | readonly (JsonSchema | boolean)[];
  /** At the top of a schema: a key that holds `$null` or `''` counts as absent, a list of one item serves as a string, and the strings of an `enum` match in any case. */
  readonly 'x-psdata-lenient'?: boolean;
  readonly [keyword: string]: unknown;
}
