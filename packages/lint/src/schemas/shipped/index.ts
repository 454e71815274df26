import type { JsonSchema } from '../json-schema.js';
import { manifest } from './manifest.js';

/** The JSON Schemas that `check` applies to the files that it recognises. */
export const schemas: Readonly<Record<'manifest', JsonSchema>> = { manifest };
