// The option `unresolved` for the formats that are not PowerShell.
import type { PSNode } from '@psdata/model';
import { leaf, UNRESOLVED, valueOf, type Value } from '@psdata/model/internal';
import { errorAt, PSDataError } from '@psdata/text';
import { choice, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import type { CommonReadOptions } from '../options.js';

export interface UnresolvedOptions extends CommonReadOptions {
  /**
   * `'keep'` gives the source text, as a leaf of the type `'unresolved'`, for what cannot be
   * evaluated in PowerShell, a repeated name or a bare line in INI, and an unknown tag in YAML.
   * @defaultValue `'error'`
   */
  readonly unresolved?: 'error' | 'keep' | undefined;
}

/** To place an error takes a pass over the text, so it is made only when it is asked for. */
export type Fault = () => PSDataError;

const faults = new WeakMap<Value, Fault>();

/** Gives a function that hands a fault back if it is to be kept, and else throws it. */
export function faultKeeper(text: string, options: UnresolvedOptions): (fault: Fault) => Fault {
  const keeps = choice('unresolved', options.unresolved ?? 'error', ['error', 'keep']) === 'keep';
  return (fault) => {
    const advised: Fault = () => {
      const { code, offset = 0, problem, cause } = fault();
      const reason = new PSDataError(code, explain(problem, KEEP_UNRESOLVED), { cause });
      return errorAt(text, offset, code, reason);
    };
    if (keeps) return advised;
    throw advised();
  };
}

export function unresolvedLeaf(source: string, fault: Fault): Value {
  const value = leaf(UNRESOLVED, source);
  faults.set(value, fault);
  return value;
}

/** The error that `unresolved: 'keep'` spared for this node of an INI or YAML text, if it did. */
export function unresolvedError(node: PSNode): PSDataError | undefined {
  return faults.get(valueOf(node))?.();
}
