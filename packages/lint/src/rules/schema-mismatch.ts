import { defineRule } from '../rule.js';
import { applySchema } from '../schemas/apply-schema.js';

export const schemaMismatch = defineRule({
  code: 'SCHEMA_MISMATCH',
  severity: 'error',
  description: 'Data that does not fit the schema that was given',
  check(context, report) {
    const { schema } = context;
    if (schema !== undefined) applySchema(context, schema, report);
  },
});
