import { decodeText, errorAt, PSDataError } from '@psdata/text';
import { withPlace } from '@psdata/text/internal';
import { posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { JsonSchema } from '../schemas/json-schema.js';
import {
  danglingReferences,
  faultySchema,
  indexSchema,
  prepareSchema,
} from '../schemas/prepare.js';
import { localFiles } from './local-files.js';

function inFile<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { file: error.file ?? file }) : error;
  }
}

function parseJson(bytes: Uint8Array): JsonSchema {
  const { text } = decodeText(bytes);
  try {
    return JSON.parse(text) as JsonSchema;
  } catch (error) {
    const offset = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    throw errorAt(text, offset, 'INVALID_SCHEMA', 'The schema is not valid JSON.');
  }
}

/** Where a schema's neighbour is on the disk. An `$id` on the web only names the schema, so its neighbours there are sought here. */
function localCopyOf(wanted: URL, id: URL, file: URL): URL | undefined {
  if (wanted.protocol !== id.protocol || wanted.host !== id.host) return undefined;
  return new URL(`./${posix.relative(posix.dirname(id.pathname), wanted.pathname)}`, file);
}

/**
 * Reads a JSON Schema for the option `schema` of `check`, with the files that its `$ref`s lead to.
 * Nothing is fetched from the network.
 */
export function readSchema(path: string): JsonSchema {
  const documents = new Map<string, JsonSchema>();
  const load = (file: URL, address: string | undefined, name: string): void =>
    inFile(name, () => {
      const bytes = localFiles.read(fileURLToPath(file));
      if (!bytes) return;
      const schema = parseJson(bytes);
      const own = indexSchema(schema, file.href).root.$id;
      // A file that calls itself by another name is still known by the one that led to it.
      const id = new URL((address ?? own ?? '').replace(/#$/, ''), file);
      const document = { ...schema, $id: id.href };
      documents.set(id.href, document);
      for (const { __absolute_ref__: reference = '' } of danglingReferences(
        indexSchema(document),
      )) {
        const wanted = new URL(reference.replace(/#.*/s, ''));
        const copy = documents.has(wanted.href) ? undefined : localCopyOf(wanted, id, file);
        if (copy) load(copy, wanted.href, fileURLToPath(copy));
      }
    });

  return inFile(path, () => {
    load(pathToFileURL(path), undefined, path);
    const [root, ...others] = documents.values();
    if (!root) throw faultySchema('The file cannot be read.');
    const embedded = others.map((other, index) => [`psdata-file-${index}`, other] as const);
    const schema = {
      ...root,
      $defs: { ...(root.$defs as object), ...Object.fromEntries(embedded) },
    };
    prepareSchema(schema);
    return schema;
  });
}
