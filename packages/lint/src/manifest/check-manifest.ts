import { leaf, map, UNRESOLVED, type MapValue, type Value } from '@psdata/model/internal';
import { evaluateScript, evaluateStatement } from '@psdata/reader/internal';
import { HASHTABLE } from '@psdata/rules/internal';
import type { Statement, SyntaxTree } from '@psdata/syntax';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';
import type { Limits } from '../rules/values.js';
import { checkEditions } from './editions.js';
import { checkEmptyBranches } from './empty-branches.js';
import { checkFeatures } from './features.js';
import { isBlank, isResolved, lookUp, type Manifest } from './fields.js';
import { checkFiles } from './files.js';
import { checkMembers } from './members.js';
import { checkModuleSpecs } from './module-specs.js';
import { extensionOf, moduleNameOf } from './paths.js';
import { checkScalars } from './scalars.js';

/** Undefined if evaluation fails. The rules for values and for the language say why. */
function attempt(evaluate: () => Value): Value | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof PSDataError) return undefined;
    throw error;
  }
}

/** If the whole cannot be evaluated, as with a duplicate key, the sound entries are still judged. */
function evaluate(script: SyntaxTree, limits: Limits): Value | undefined {
  const options = { ...limits, unresolved: 'keep' } as const;
  const whole = attempt(() => evaluateScript(script, options));
  const [table] = script.root.statements;
  if (whole || table?.kind !== 'table') return whole;
  const part = (node: Statement): Value =>
    attempt(() => evaluateStatement(script.text, node, options)) ?? leaf(UNRESOLVED, '');
  const keys = table.entries.map(({ key }) => part(key));
  const values = table.entries.map(({ value }) => part(value));
  return map(keys, values, HASHTABLE, table.start, table.end);
}

function findTable(script: SyntaxTree, limits: Limits, report: Report): MapValue | undefined {
  const value = evaluate(script, limits);
  if (!value) return undefined;
  const output = value.kind === 'list' ? value.items : [value];
  const [first, second] = output.filter(isResolved);
  if (first?.kind === 'map' && !second) return first;
  if (first) {
    const stray = first.type === HASHTABLE ? (second ?? first) : first;
    const message = 'A manifest must give exactly one table. Keep one @{ }, and nothing beside it.';
    report('MANIFEST_ROOT', Math.max(stray.start, 0), message);
  } else if (!output.length) {
    report('MANIFEST_ROOT', 0, 'A manifest must give a table. Put its keys inside @{ }.');
  }
  return undefined;
}

/** Applies what Test-ModuleManifest finds without looking at the machine. */
export function checkManifest(
  script: SyntaxTree,
  file: string | undefined,
  limits: Limits,
  report: Report,
): Manifest | undefined {
  const extension = extensionOf(file ?? '');
  if (extension && moduleNameOf(file) === undefined) {
    const message = `PowerShell loads a manifest only from a .psd1 file, not ${excerpt(extension)}. Rename the file.`;
    report('MANIFEST_FILE_NAME', 0, message);
  }
  const table = findTable(script, limits, report);
  if (!table) return undefined;
  const manifest: Manifest = {
    table,
    get(key) {
      const value = lookUp(table, key);
      return value && !isBlank(value) ? value : undefined;
    },
    // A computed value may have no place of its own.
    report: (code, offset, message) =>
      report(code, offset < 0 ? Math.max(table.start, 0) : offset, message),
  };
  checkMembers(manifest);
  checkScalars(manifest, script.text);
  checkEmptyBranches(manifest, script);
  checkEditions(manifest);
  checkFiles(manifest);
  checkModuleSpecs(manifest);
  checkFeatures(manifest, moduleNameOf(file));
  return manifest;
}
