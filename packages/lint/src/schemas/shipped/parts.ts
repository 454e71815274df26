// Shorthand for the shipped schemas.
import type { JsonSchema } from '../json-schema.js';

export const HEADER = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  'x-psdata-lenient': true,
};

export const TEXT: JsonSchema = { type: 'string' };

export function text(description: string): JsonSchema {
  return { description, ...TEXT };
}

export function flag(description: string): JsonSchema {
  return { description, type: 'boolean' };
}

export function listOf(description: string, items = TEXT): JsonSchema {
  return { description, type: 'array', items };
}

/** A table with these keys and no others. */
export function tableOf(properties: Record<string, JsonSchema>, required?: string[]): JsonSchema {
  return { type: 'object', properties, ...(required && { required }), additionalProperties: false };
}
