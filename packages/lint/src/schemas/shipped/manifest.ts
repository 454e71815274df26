import { ARCHITECTURES, EDITIONS, MANIFEST_KEYS, type ManifestKey } from '../../manifest/keys.js';
import { SPECIFICATION_KEYS, VERSION_KEYS } from '../../manifest/specifications.js';
import type { JsonSchema } from '../json-schema.js';
import { HEADER, listOf, tableOf, TEXT, text } from './parts.js';

/** The loader casts a number such as 5.1 to a version. */
const VERSION: JsonSchema = { type: ['string', 'number'] };

export const SPECIFICATION = tableOf(
  Object.fromEntries(
    Object.entries(SPECIFICATION_KEYS).map(([name, description]) => [
      name,
      { description, ...(VERSION_KEYS.includes(name) ? VERSION : TEXT) },
    ]),
  ),
);

const MODULE: JsonSchema = { ...SPECIFICATION, type: ['string', 'object'] };

const BY_KIND: Partial<Record<ManifestKey['holds'], JsonSchema>> = {
  boolean: { type: 'boolean' },
  version: VERSION,
  architecture: { anyOf: [{ enum: ARCHITECTURES }, { type: 'integer' }] },
  edition: { enum: EDITIONS },
  dependency: MODULE,
  'nested-module': MODULE,
  feature: {
    type: 'object',
    properties: {
      Name: text("The module's name, a dot, and the feature's."),
      Description: text('What the feature does.'),
    },
  },
};

function propertiesOf(keys: readonly ManifestKey[]): Record<string, JsonSchema> {
  return Object.fromEntries(keys.map((key) => [key.name, schemaOf(key)]));
}

function schemaOf({ holds, description, isList, replacedBy }: ManifestKey): JsonSchema {
  if (holds === 'table') {
    // A module may keep anything here, and tools add keys of their own to PSData.
    const properties = propertiesOf(MANIFEST_KEYS.filter((key) => key.inPSData));
    const PSData = { description: 'What a gallery shows.', type: 'object', properties };
    return { description, properties: { PSData } };
  }
  const value = BY_KIND[holds] ?? TEXT;
  if (isList) return listOf(description, value);
  return { description, ...value, ...(replacedBy !== undefined && { deprecated: true }) };
}

export const manifest: JsonSchema = {
  ...HEADER,
  title: 'Module manifest',
  ...tableOf(propertiesOf(MANIFEST_KEYS.filter((key) => !key.inPSData)), ['ModuleVersion']),
};
