// Converts values as PowerShell's module loader does. The schema says what each key holds.
import { check, builtInSchemas, type Diagnostic, type JsonSchema } from '@psdata/lint';
import { cast, type PSMap, type PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import type { ModuleManifest, ModuleSpecification } from './module-manifest.js';
import type { ManifestOptions } from './options.js';

/** The .NET types of the keys whose text the loader normalises, apart from versions. */
const CASTS: Readonly<Record<string, string>> = {
  GUID: 'guid',
  ProcessorArchitecture: 'System.Reflection.ProcessorArchitecture',
};

/** The faults for which the loader refuses a manifest. What a variable gives is not judged. */
export function loaderFaults(text: string, { maxDepth, maxSize }: ManifestOptions): Diagnostic[] {
  return check(text, { manifest: true, allowIgnoreComments: false, maxDepth, maxSize }).filter(
    ({ severity, code }) => severity === 'error' && code.startsWith('MANIFEST_'),
  );
}

/** Its error has the node's offset, but no line. */
export function textAfterCast(node: PSNode, type = 'string'): string {
  try {
    return cast(type, node).toJS() as string;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    throw new PSDataError(error.code, error, { offset: node.range?.start });
  }
}

function isUnset(node: PSNode): boolean {
  return node.kind === 'leaf' && (node.value === null || node.value === '');
}

/** A single value serves as a list of one. */
export function itemsOf(node: PSNode | undefined): PSNode[] {
  const items = node?.kind === 'list' ? node.children : node ? [node] : [];
  return items.filter((item) => !isUnset(item));
}

function propertyOf(schema: JsonSchema, name: string): JsonSchema {
  return schema.properties?.[name] as JsonSchema;
}

function loadText(node: PSNode, schema: JsonSchema, key: string): string {
  if (node.type === 'unresolved') return node.toJS() as string;
  // A maximum may end in a star, so the loader keeps it as text.
  const isVersion = key.endsWith('Version') && key !== 'MaximumVersion';
  const text = textAfterCast(node, isVersion ? 'version' : CASTS[key]);
  const words = (schema.enum ?? []) as string[];
  return words.find((word) => word.toLowerCase() === text.toLowerCase()) ?? text;
}

/** Undefined for a value that counts as absent. */
function loadValue(node: PSNode | undefined, schema: JsonSchema, key: string): unknown {
  if (schema.type === 'array') {
    // No list of exports means all of them.
    if (key.endsWith('ToExport') && (!node || node.type === 'null')) return undefined;
    return itemsOf(node).flatMap((item) => loadValue(item, schema.items as JsonSchema, key) ?? []);
  }
  if (!node || isUnset(node)) return undefined;
  if (schema.properties) {
    if (node.kind === 'map') return loadTable(node, schema);
    if ('ModuleName' in schema.properties) return { ModuleName: loadText(node, schema, key) };
    // PrivateData may be anything. Where only a table has a meaning, the loader ignores the rest.
    return schema.type === 'object' ? undefined : node.toJS();
  }
  if (schema.type === 'boolean') return /^true$/i.test(loadText(node, schema, key));
  return loadText(node, schema, key) || undefined;
}

function loadTable(table: PSMap, schema: JsonSchema): Record<string, unknown> {
  const keys = Object.keys(schema.properties ?? {});
  const known = keys.map((key) => table.get(key));
  const entries = [
    ...keys.map((key, index) => [key, loadValue(known[index], propertyOf(schema, key), key)]),
    ...table.children
      .filter((node) => !known.includes(node))
      .map((node) => [node.name, node.toJS()]),
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<
    string,
    unknown
  >;
}

/** The table must be free of `loaderFaults`. */
export function loadManifest(table: PSMap): ModuleManifest {
  const { ModuleToProcess, ...manifest } = loadTable(table, builtInSchemas.manifest);
  if (ModuleToProcess !== undefined) manifest.RootModule ??= ModuleToProcess;
  return manifest as unknown as ModuleManifest;
}

/** An item of `RequiredModules`, which must be free of `loaderFaults`. */
export function loadSpecification(node: PSNode): ModuleSpecification {
  const key = 'RequiredModules';
  return loadValue(
    node,
    propertyOf(builtInSchemas.manifest, key).items as JsonSchema,
    key,
  ) as ModuleSpecification;
}
