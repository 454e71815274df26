import { defineRule, type Severity } from '../rule.js';
import { applySchema } from '../schemas/apply-schema.js';
import type { SchemaFault } from '../schemas/faults.js';
import { builtInSchemas } from '../schemas/shipped/index.js';

/** The keys whose faults stop a session from starting. PowerShell passes over a fault in any other. */
const VITAL =
  /^(SessionType|LanguageMode|ExecutionPolicy|VisibleCmdlets|VisibleFunctions|ModulesToImport|RoleDefinitions)$/;

function severityOf({ keyword, steps }: SchemaFault): Severity | undefined {
  const isInRole = steps[0] === 'RoleDefinitions' && steps.length > 2;
  const [key = '', ...below] = isInRole ? steps.slice(2) : steps;
  // An unknown key is passed over at the top of a file, and refused in a role.
  const isVital = keyword === 'false' && !below.length ? isInRole : VITAL.test(key);
  return isVital ? 'error' : undefined;
}

export const sessionSchema = defineRule({
  code: 'SESSION_SCHEMA',
  severity: 'warning',
  description: 'A key or a value that .pssc and .psrc files do not have',
  check(context, report) {
    const { kind } = context;
    if (kind === 'sessionConfiguration' || kind === 'roleCapability')
      applySchema(context, builtInSchemas[kind], report, severityOf);
  },
});
