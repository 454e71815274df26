import { defineManifestRule } from '../rule.js';
import { applySchema } from '../schemas/apply-schema.js';
import { manifest as schema } from '../schemas/shipped/manifest.js';

export const manifestSchema = defineManifestRule({
  code: 'MANIFEST_SCHEMA',
  severity: 'warning',
  description: 'A value of the wrong kind, which the module loader lets pass',
  check(context, report) {
    applySchema({ ...context, data: () => context.manifest.table }, schema, report);
  },
});
