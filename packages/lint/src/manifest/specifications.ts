// The table that gives a module with its version, as in `RequiredModules`.
import { stringLeaf, type Value } from '@psdata/model/internal';
import { stringOf, versionOf } from './values.js';

export const SPECIFICATION_KEYS = {
  ModuleName: 'The name of the module, or its path.',
  ModuleVersion: 'The lowest version that will do.',
  MaximumVersion: "The highest version that will do. It may end in a star, as in '2.*'.",
  RequiredVersion: 'The only version that will do.',
  GUID: 'The GUID that the module must have.',
};

export const VERSION_KEYS = ['ModuleVersion', 'MaximumVersion', 'RequiredVersion'];

/** The version that a `MaximumVersion` stands for. A final `*` is the largest number, for each part that is left. */
export function maximumVersionOf(value: Value): string | undefined {
  const text = stringOf(value);
  const parts = text.split('.');
  if (!text.endsWith('*')) return versionOf(stringLeaf(text));
  const largest = Array<string>(Math.max(1, 5 - parts.length)).fill('999999999');
  const isPart = parts.at(-1) === '*';
  return versionOf(
    stringLeaf(isPart ? [...parts.slice(0, -1), ...largest].join('.') : text.replace(/\*$/, '0')),
  );
}
