import { defineRule } from '../rule.js';
import { applySchema } from '../schemas/apply-schema.js';
import { scriptAnalyzer as schema } from '../schemas/shipped/script-analyzer.js';

export const analyzerSchema = defineRule({
  code: 'ANALYZER_SCHEMA',
  severity: 'warning',
  description: 'A key or a value that PSScriptAnalyzer settings do not have',
  check(context, report) {
    if (context.kind === 'scriptAnalyzer') applySchema(context, schema, report);
  },
});
