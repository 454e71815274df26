// The validator lists every keyword on the way down to a fault. Here the faults themselves are kept.
import type { OutputUnit, Schema } from '@cfworker/json-schema';
import { withBranches } from './navigate.js';
import type { PreparedSchema, Subschema } from './prepare.js';

export interface SchemaFault {
  /** `false` for a value that the schema has no place for. */
  readonly keyword: string;
  /** The keys and indexes that lead to the value. */
  readonly steps: readonly string[];
  /** The schemas that hold the keyword. There are several where a value has the type of no branch. */
  readonly schemas: readonly Schema[];
  /** For a key that has no place, those that have one. */
  readonly knownKeys: readonly string[];
  /** Whether it is the key that fails `propertyNames`, and not its value. */
  readonly isInKey: boolean;
}

interface Unit extends OutputUnit {
  readonly causes: Unit[];
}

/** The keywords that fail only because something inside them does. */
const PASSING =
  /^(\$ref|\$recursiveRef|allOf|if|dependentSchemas|propertyNames|(pattern|additional|unevaluated)?properties|(prefix|additional|unevaluated)?items)$/i;

function stepsOf(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function follow({ root, lookup }: PreparedSchema, steps: readonly string[]): Schema {
  let part: Subschema | undefined = root;
  for (const step of steps) {
    if (typeof part !== 'object') break;
    const address: string | undefined =
      step === '$ref'
        ? part.__absolute_ref__
        : step === '$recursiveRef'
          ? part.__absolute_recursive_ref__
          : undefined;
    part = address === undefined ? (part[step] as Subschema) : lookup[address];
  }
  return typeof part === 'object' ? part : {};
}

/** The units come as a tree that was flattened, parents first. */
function treeOf(errors: readonly OutputUnit[]): Unit[] {
  const roots: Unit[] = [];
  const open: Unit[] = [];
  const isCauseOf = (parent: Unit, { keywordLocation, instanceLocation }: OutputUnit): boolean => {
    // What fails after an `if` is in the `then` or the `else` beside it.
    const inside =
      parent.keyword === 'if'
        ? ['then', 'else'].map((name) => parent.keywordLocation.slice(0, -2) + name)
        : [parent.keywordLocation];
    return (
      inside.some((place) => keywordLocation.startsWith(`${place}/`)) &&
      instanceLocation.startsWith(parent.instanceLocation)
    );
  };
  for (const error of errors) {
    // A `false` schema does not tell its own place, and follows the keyword that holds it.
    const keywordLocation =
      error.keyword === 'false'
        ? `${open.at(-1)?.keywordLocation ?? '#'}/false`
        : error.keywordLocation;
    const unit = { ...error, keywordLocation, causes: [] };
    while (error.keyword !== 'false' && open.length && !isCauseOf(open.at(-1) as Unit, unit))
      open.pop();
    (open.at(-1)?.causes ?? roots).push(unit);
    if (error.keyword !== 'false') open.push(unit);
  }
  return roots;
}

/** Of the branches of an `anyOf` or a `oneOf`, the faults of the one that was most likely meant. */
function nearestBranch(own: SchemaFault, branches: SchemaFault[][]): SchemaFault[] {
  const isWrongType = ({ keyword, steps }: SchemaFault): boolean =>
    /^(type|enum|const)$/.test(keyword) && steps.length === own.steps.length;
  const fitting = branches.filter((faults) => !faults.some(isWrongType));
  const schemas = branches
    .flat()
    .filter(isWrongType)
    .flatMap((fault) => fault.schemas);
  if (!fitting.length) return [{ ...own, keyword: 'type', schemas }];
  // A key such as `Kind` with a fixed value tells the branches apart.
  const cost = (faults: SchemaFault[]): number =>
    faults.length +
    100 *
      faults.filter(
        ({ keyword, steps }) =>
          /^(const|enum)$/.test(keyword) && steps.length === own.steps.length + 1,
      ).length;
  const [best = [], second] = fitting.sort((a, b) => cost(a) - cost(b));
  return second && cost(second) === cost(best) ? [own] : best;
}

export function faultsOf(
  prepared: PreparedSchema,
  errors: readonly OutputUnit[],
  isKnown: (steps: readonly string[]) => boolean,
): SchemaFault[] {
  const faultsIn = (unit: Unit, isInKey: boolean): SchemaFault[] => {
    const { keyword, causes } = unit;
    const place = stepsOf(unit.keywordLocation);
    const steps = stepsOf(unit.instanceLocation);
    const holder = follow(prepared, place.slice(0, keyword === 'false' ? -2 : -1));
    const knownKeys =
      keyword === 'false'
        ? withBranches(prepared, [holder]).flatMap(({ properties = {} }) => Object.keys(properties))
        : [];
    const own = { keyword, steps, schemas: [holder], knownKeys, isInKey };
    const inside = (units: Unit[]): SchemaFault[] =>
      units.flatMap((cause) => faultsIn(cause, isInKey || keyword === 'propertyNames'));
    if (PASSING.test(keyword) || (keyword === 'dependencies' && causes.length))
      return inside(causes);
    if (!isInKey && keyword !== 'false' && !isKnown(steps)) return [];
    if (!/^(any|one)Of$/.test(keyword)) return [own];
    const count = (own.schemas[0]?.[keyword] as unknown[] | undefined)?.length ?? 0;
    const units = Array.from({ length: count }, (_, index) =>
      causes.filter(({ keywordLocation }) =>
        keywordLocation.startsWith(`${unit.keywordLocation}/${index}/`),
      ),
    );
    // A `oneOf` also fails when several branches pass.
    if (units.some((branch) => !branch.length)) return [own];
    const branches = units.map(inside);
    return branches.some((faults) => !faults.length) ? [] : nearestBranch(own, branches);
  };
  return treeOf(errors).flatMap((unit) => faultsIn(unit, false));
}
