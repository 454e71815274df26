import type { JsonSchema } from '../json-schema.js';
import { manifest } from './manifest.js';
import { scriptAnalyzer } from './script-analyzer.js';
import { roleCapability, sessionConfiguration } from './session.js';

/** The kinds of file that have a shipped schema. */
export type FileKind = 'manifest' | 'scriptAnalyzer' | 'sessionConfiguration' | 'roleCapability';

/** The JSON Schemas that `check` applies to the files that it recognises. */
export const builtInSchemas: Readonly<Record<FileKind, JsonSchema>> = {
  manifest,
  scriptAnalyzer,
  sessionConfiguration,
  roleCapability,
};
