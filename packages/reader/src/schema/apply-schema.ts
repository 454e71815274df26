import type { PlainValue } from '@psdata/model';
import type { Value } from '@psdata/model/internal';
import { invalidOption } from '@psdata/text/internal';
import { mismatchError } from './mismatch-error.js';
import type { StandardSchema } from './standard-schema.js';

/**
 * What a schema, if there is one, makes of the plain value of a text. Plain values have no ranges,
 * so after a failure `read` is asked for the value that has them.
 */
export function applySchema(
  schema: StandardSchema | undefined,
  plain: PlainValue,
  text: string,
  read: () => Value,
): unknown {
  if (schema === undefined) return plain;
  const standard = (schema as Partial<StandardSchema> | null)?.['~standard'];
  if (typeof standard?.validate !== 'function')
    throw invalidOption('schema', 'a Standard Schema, such as one of Zod, Valibot or ArkType');
  const result = standard.validate(plain);
  if ('then' in result) {
    // Nobody waits for it, and a rejection that is not handled ends the process.
    result.then(undefined, () => undefined);
    // Zod also answers with a promise when a check throws.
    throw invalidOption('schema', 'synchronous, and none of its checks may throw');
  }
  if (result.issues) throw mismatchError(result.issues, text, read());
  return result.value;
}
