// Makes a schema ready for the validator, and refuses one that it would misread.
import { dereference, validate, type Schema, type SchemaDraft } from '@cfworker/json-schema';
import { PSDataError } from '@psdata/text';
import { invalidOption } from '@psdata/text/internal';
import type { JsonSchema } from './json-schema.js';
import { META_SCHEMA } from './meta-schema.js';

export type Subschema = Schema | boolean;

export interface PreparedSchema {
  readonly root: Schema;
  readonly draft: SchemaDraft;
  readonly isLenient: boolean;
  /** Every part of the schema, by its address. */
  readonly lookup: Record<string, Subschema>;
}

/** The address of a schema that has no `$id`. Nothing is there, and nothing is ever fetched. */
const NO_ADDRESS = 'file:///schema.json';

const PREPARED = new WeakMap<JsonSchema, PreparedSchema>();

export function faultySchema(reason: string, cause?: unknown): PSDataError {
  return new PSDataError('INVALID_SCHEMA', `The schema cannot be used. ${reason}`, { cause });
}

function draftOf({ $schema }: Schema): SchemaDraft {
  const [name] = /draft-0[467]|2019-09/.exec($schema ?? '') ?? [];
  if (name === 'draft-04') return '4';
  return name === undefined ? '2020-12' : name === '2019-09' ? name : '7';
}

/** The validator takes a keyword of the wrong type, such as `"required": "a"`, for another demand or none. */
function checkKeywords(schema: Schema): void {
  const { errors } = validate(schema, META_SCHEMA);
  const deepest = errors.map(({ instanceLocation }) => instanceLocation);
  const [place] = deepest.sort((a, b) => b.length - a.length);
  if (place === undefined) return;
  const isDynamic = place.endsWith('/$dynamicRef');
  throw faultySchema(
    `The keyword at ${decodeURI(place)} is ${isDynamic ? 'not supported' : 'not valid'}.`,
  );
}

/** A copy of the schema, since the validator writes on it, with its parts by their addresses. */
export function indexSchema(schema: JsonSchema, address = NO_ADDRESS): PreparedSchema {
  if (Object(schema) !== schema || Array.isArray(schema))
    throw invalidOption('schema', 'a JSON Schema, as an object');
  try {
    const root = JSON.parse(JSON.stringify(schema)) as Schema;
    checkKeywords(root);
    const lookup = dereference(root, undefined, new URL(address));
    return { root, draft: draftOf(root), isLenient: root['x-psdata-lenient'] === true, lookup };
  } catch (error) {
    throw error instanceof PSDataError ? error : faultySchema((error as Error).message, error);
  }
}

/** The parts whose `$ref` leads out of the schema, or nowhere. */
export function danglingReferences({ lookup }: PreparedSchema): Schema[] {
  return Object.values(lookup).filter(
    (part): part is Schema =>
      typeof part === 'object' &&
      typeof part.$ref === 'string' &&
      lookup[part.__absolute_ref__ ?? ''] === undefined,
  );
}

export function prepareSchema(schema: JsonSchema): PreparedSchema {
  const known = PREPARED.get(schema);
  if (known) return known;
  const prepared = indexSchema(schema);
  const [dangling] = danglingReferences(prepared);
  if (dangling) {
    const advice = dangling.$ref?.startsWith('#')
      ? ''
      : ' Nothing is fetched from the network: refer to a copy beside the schema.';
    throw faultySchema(`Its $ref ${JSON.stringify(dangling.$ref)} leads nowhere.${advice}`);
  }
  PREPARED.set(schema, prepared);
  return prepared;
}
