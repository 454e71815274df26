// Holds a file's data against a schema, and reports each fault where it is written.
import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { extendPath, keyText, showKey, stringLeaf, type Value } from '@psdata/model/internal';
import { nearestName, type Range } from '@psdata/text';
import { shorten } from '@psdata/text/internal';
import type { RuleContext } from '../context/context.js';
import { offerName } from '../fixes.js';
import { isResolved } from '../manifest/values.js';
import { FILE_START, openingOf, type Fix, type ReportFinding, type Severity } from '../rule.js';
import { choicesOf, demandOf } from './demands.js';
import { faultsOf, type SchemaFault } from './faults.js';
import { instanceOf, type Instance } from './instance.js';
import type { JsonSchema } from './json-schema.js';
import { faultySchema, prepareSchema, type PreparedSchema } from './prepare.js';

interface Described {
  readonly range: Range;
  readonly reason: string;
  readonly fix?: Fix | undefined;
}

/** The instances from the root to the one that the steps reach. */
function trailOf(root: Instance, steps: readonly string[]): Instance[] {
  const trail = [root];
  for (const step of steps) trail.push(trail.at(-1)?.children?.get(step) ?? root);
  return trail;
}

function pathOf(trail: readonly Instance[], steps: readonly string[]): string {
  const path = trail.slice(1).reduce((above, { key }, index) => {
    if (key) return extendPath(above, keyText(key));
    // A single value that serves as a list has no index in the file.
    return trail[index]?.value.kind === 'list' ? extendPath(above, Number(steps[index])) : above;
  }, '');
  return shorten(path, 200) || 'The data';
}

/** A computed value has no range of its own, and a table or a list would mark all its lines. */
function rangeOf(trail: readonly Instance[]): Range {
  const value = trail.findLast((instance) => instance.value.start >= 0)?.value;
  if (!value) return FILE_START;
  return value.kind === 'map' ? openingOf(value) : value;
}

function missingKeys({ keyword, schemas: [schema = {}] }: SchemaFault, table: Instance): string[] {
  const has = (name: string): boolean => table.children?.has(name) ?? false;
  const needed =
    keyword === 'required'
      ? (schema.required ?? [])
      : Object.entries(schema[keyword] as Record<string, string[] | Schema>).flatMap(
          ([name, others]) => (has(name) && Array.isArray(others) ? others : []),
        );
  return needed.filter((name) => !has(name));
}

function describe(text: string, fault: SchemaFault, trail: readonly Instance[]): Described[] {
  const { keyword, schemas, steps, isInKey } = fault;
  const instance = trail.at(-1) as Instance;
  const { key, value } = instance;
  const [path, range] = [pathOf(trail, steps), rangeOf(trail)];
  const keyRange = key && key.start >= 0 ? key : range;
  const guess = (written: Value, names: unknown[], as: 'key' | 'string'): [string, Fix?] => {
    const strings = names.filter((name) => typeof name === 'string');
    const nearest = written.kind === 'leaf' ? nearestName(keyText(written), strings) : undefined;
    return nearest ? [` Did you mean ${nearest}?`, offerName(text, written, nearest, as)] : [''];
  };

  if (/^(required|dependen)/.test(keyword)) {
    return missingKeys(fault, instance).map((name) => ({
      range,
      reason: `${path} must have the key ${showKey(stringLeaf(name))}.`,
    }));
  }
  if (keyword === 'false' && !key) return [{ range, reason: `${path} is not allowed. Remove it.` }];
  if (key && (keyword === 'false' || isInKey)) {
    const present = trail.at(-2)?.children;
    const known = isInKey
      ? choicesOf(schemas)
      : fault.knownKeys.filter((name) => !present?.has(name));
    const [advice, fix] = guess(key, known, 'key');
    const above = steps.length > 1 ? ` in ${pathOf(trail.slice(0, -1), steps)}` : '';
    const problem =
      keyword === 'false' ? `is not known${above}` : `must ${demandOf(keyword, schemas)}`;
    return [{ range: keyRange, reason: `The key ${showKey(key)} ${problem}.${advice}`, fix }];
  }
  const [advice, fix] =
    typeof instance.json === 'string' ? guess(value, choicesOf(schemas), 'string') : [''];
  return [{ range, reason: `${path} must ${demandOf(keyword, schemas)}.${advice}`, fix }];
}

/** The validator runs out of stack on a hundred thousand faults. It is then asked for the first of each part. */
function errorsOf(instance: Instance, prepared: PreparedSchema, stopsEarly = false): OutputUnit[] {
  const { root, draft, lookup } = prepared;
  try {
    return validate(instance.json, root, draft, lookup, stopsEarly).errors;
  } catch (error) {
    if (!stopsEarly) return errorsOf(instance, prepared, true);
    throw faultySchema('Its references go round in a circle.', error);
  }
}

/** `severityOf` is for the faults that are graver than the rule's usual ones. */
export function applySchema(
  context: RuleContext,
  schema: JsonSchema,
  report: ReportFinding,
  severityOf?: (fault: SchemaFault) => Severity | undefined,
): void {
  const prepared = prepareSchema(schema);
  const data = context.data();
  if (!data || (context.isDamaged && data.kind !== 'map')) return;
  const root = instanceOf(data, [prepared.root], prepared);
  const isKnown = (steps: readonly string[]): boolean =>
    trailOf(root, steps).every(({ value }) => isResolved(value));
  const seen = new Set<string>();
  for (const fault of faultsOf(prepared, errorsOf(root, prepared), isKnown)) {
    // What seems to be missing may be in damaged text.
    if (
      context.isDamaged &&
      /^(required|dependen|min(Items|Prop|Cont)|contains|anyOf|oneOf)/.test(fault.keyword)
    )
      continue;
    for (const { range, reason, fix } of describe(
      context.text,
      fault,
      trailOf(root, fault.steps),
    )) {
      // The validator fails a keyword once for each key that it lacks.
      const identity = `${range.start} ${reason}`;
      if (!seen.has(identity)) report(range, reason, { fix, severity: severityOf?.(fault) });
      seen.add(identity);
    }
  }
}
