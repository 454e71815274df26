import {
  childrenOf,
  leaf,
  map,
  UNRESOLVED,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { foldCase, HASHTABLE, STRING } from '@psdata/rules/internal';
import type { TypeLiteral, Variable } from '@psdata/syntax';
import { isReservedVariable } from '@psdata/syntax/internal';
import { excerpt } from '@psdata/text/internal';
import type { Scope } from '../evaluate/scope.js';

/** One variable of the file. */
export interface Binding {
  readonly key: Value;
  readonly name: string;
  readonly home: keyof typeof PREFIXES;
  /** Converts each value that is assigned, until an assignment names another type. */
  type?: TypeLiteral | undefined;
  isValidated?: boolean;
  value?: Value;
}

/** The prefixes that reach a variable in each place, when the top level of a script dot-sources the file. */
const PREFIXES = {
  script: ['', 'script:', 'local:', 'private:', 'variable:'],
  global: ['', 'global:', 'variable:'],
  environment: [''],
};

function isKnown(value: Value): boolean {
  return value.kind === 'leaf'
    ? value.type !== UNRESOLVED
    : childrenOf(value).every(isKnown) && (value.kind === 'list' || value.keys.every(isKnown));
}

/** The variables that a file has set, in the order and the spelling of their first assignments. */
export class VariableTable {
  readonly scope: Scope;
  readonly #bindings = new Map<string, Binding>();

  constructor(scope: Scope) {
    this.scope = scope;
  }

  has(name: string): boolean {
    return this.#bindings.has(foldCase(name));
  }

  /** The variable that an assignment to `target` sets. */
  bind(target: Omit<Variable, 'kind'>): Binding {
    const refuse = (why: string): never => {
      throw this.scope.fault(target, 'NOT_DATA', `$${excerpt(target.name)} ${why}`);
    };
    const colon = target.name.indexOf(':');
    const prefix = target.name.slice(0, colon + 1).toLowerCase();
    const bare = target.name.slice(colon + 1);
    const home = prefix === 'env:' ? 'environment' : prefix === 'global:' ? 'global' : 'script';
    if (bare.includes(':') || (home === 'script' && !PREFIXES.script.includes(prefix)))
      refuse('is on a drive, so setting it is code, and code is not run.');
    if (home !== 'environment' && isReservedVariable(bare))
      refuse("is one of PowerShell's own variables, and cannot hold a setting. Rename it.");

    const name = home === 'environment' ? prefix + bare : bare;
    const key = leaf(STRING, name, target.start, target.end);
    const binding = this.#bindings.get(foldCase(name)) ?? { key, name, home };
    if (binding.home !== home)
      refuse('is set both with and without global:, which makes two variables. Choose one.');
    this.#bindings.set(foldCase(name), binding);
    return binding;
  }

  set(binding: Binding, value: Value): void {
    const { scope } = this;
    scope.checkDepth(value, 1);
    binding.value = value;
    // What is computed from source text that was kept must be kept too.
    const usable = scope.settings.unresolved === 'keep' && !isKnown(value) ? undefined : value;
    for (const prefix of PREFIXES[binding.home])
      scope.variables.set(foldCase(prefix + binding.name), usable);
  }

  /** The parameters that got no value. */
  unsetNames(): string[] {
    return [...this.#bindings.values()].flatMap(({ name, value }) => (value ? [] : name));
  }

  toMap(): MapValue {
    const set = [...this.#bindings.values()].filter(({ value }) => value);
    const [keys, values] = [set.map(({ key }) => key), set.map(({ value }) => value as Value)];
    return map(keys, values, HASHTABLE, 0, this.scope.text.length);
  }
}
